package opennlp.spark;

import org.apache.spark.sql.SparkSession;

/** A session with two task threads in the tests' own JVM. Spark stops it when that ends. */
final class LocalSpark {
  static final String LOOPBACK = "127.0.0.1";

  private LocalSpark() {}

  static SparkSession session() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.host", LOOPBACK)
        .config("spark.driver.bindAddress", LOOPBACK)
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        .getOrCreate();
  }
}
