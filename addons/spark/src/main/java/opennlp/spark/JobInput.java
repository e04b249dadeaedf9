package opennlp.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.substring;
import static org.apache.spark.sql.functions.when;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Reads the job's documents, each as a row that has its text or else says why it has none. */
record JobInput(SparkSession spark, String idField, String textField) {
  /** The column that says why a document could not be read. */
  static final String FAULT = "_opennlp_fault";

  private static final int TASKS_PER_CORE = 4;
  private static final int FILES_PER_TASK = 1000;
  private static final int QUOTED_CHARS = 200;

  /** A row per file. Spark's own readers drop empty files and hide undecodable bytes. */
  Dataset<Row> text(String[] paths, @Nullable Charset encoding) {
    String[] files =
        spark
            .read()
            .format("binaryFile")
            .option("recursiveFileLookup", true)
            .load(paths)
            .inputFiles();
    if (files.length == 0) {
      throw new IllegalArgumentException(
          "There are no files to annotate in " + Arrays.toString(paths) + ".");
    }
    int wanted =
        Math.max(
            TASKS_PER_CORE * spark.sparkContext().defaultParallelism(),
            files.length / FILES_PER_TASK);
    ReadTextFile read =
        new ReadTextFile(
            new SerializableConfiguration(spark.sparkContext().hadoopConfiguration()),
            encoding == null ? null : encoding.name());
    return spark
        .createDataset(Arrays.asList(files), Encoders.STRING())
        .repartition(Math.min(files.length, wanted))
        .map(read, Encoders.row(schema()));
  }

  /** A row per line, with the two fields. */
  Dataset<Row> jsonLines(String[] paths) {
    Column file = col("_metadata.file_path");
    Column fault =
        when(
                col(FAULT).isNotNull(),
                concat(
                    file,
                    lit(": this line is no JSON object in UTF-8: "),
                    substring(col(FAULT), 1, QUOTED_CHARS)))
            .when(
                column(textField).isNull(),
                concat(
                    file,
                    lit(": a line has no field '" + textField + "'. Name it with -textField.")));
    return spark
        .read()
        .schema(schema())
        .option("mode", "PERMISSIVE")
        .option("columnNameOfCorruptRecord", FAULT)
        .option("recursiveFileLookup", true)
        .json(paths)
        .withColumn(FAULT, fault);
  }

  /** The rows with all their columns. */
  Dataset<Row> parquet(String[] paths) {
    return spark.read().parquet(paths).withColumn(FAULT, lit(null).cast(DataTypes.StringType));
  }

  /** Takes a name as it is, where {@code col} would read a dot as a step into a struct. */
  static Column column(String name) {
    return col("`" + name.replace("`", "``") + "`");
  }

  private StructType schema() {
    return new StructType()
        .add(idField, DataTypes.StringType)
        .add(textField, DataTypes.StringType)
        .add(FAULT, DataTypes.StringType);
  }
}
