package opennlp.spark;

/** Rewords the command line's messages where their remedy is another on Spark. */
final class SparkAdvice {
  private SparkAdvice() {}

  static String of(Exception failure) {
    return String.valueOf(failure.getMessage())
        .replace("JAVA_HEAP=", "--executor-memory ")
        .replace("the variable CLASSPATH", "--jars");
  }
}
