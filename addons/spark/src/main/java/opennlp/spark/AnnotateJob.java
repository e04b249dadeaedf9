package opennlp.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import opennlp.tools.cmdline.tool.EncodingConverter;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.spark.SparkException;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The job for {@code spark-submit}: text, JSON Lines or Parquet in, Parquet out. */
@Command(
    name = "spark-submit opennlp-spark-all.jar",
    description = "Annotates documents, and writes a row of Parquet for each.",
    separator = " ",
    sortOptions = false,
    sortSynopsis = false)
public final class AnnotateJob {
  private enum Input {
    TEXT,
    JSONL,
    PARQUET
  }

  @Option(names = "-out", paramLabel = "DIR", required = true, description = "A new folder.")
  private String output = "";

  @Option(
      names = "-input",
      paramLabel = "text|jsonl|parquet",
      description = "A document is a file, a line or a row. Default: text.")
  private Input input = Input.TEXT;

  @Option(names = "-idField", paramLabel = "NAME", description = "Default: id.")
  private String idField = "id";

  @Option(names = "-textField", paramLabel = "NAME", description = "Default: text.")
  private String textField = "text";

  @Option(
      names = "-encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of text files. Default: detected.")
  private @Nullable Charset encoding;

  @Option(names = "-layers", paramLabel = "LAYER", split = ",", description = "As in Annotate.")
  private String[] layers = {};

  @Option(names = "-lang", paramLabel = "CODE", description = "Default: en.")
  private String language = "en";

  @Option(
      names = "-model",
      paramLabel = "LAYER=FILE",
      description = "A model of your own, sent with --files. May be repeated.")
  private Map<String, String> models = new LinkedHashMap<>();

  @Option(
      names = "-pipeline",
      paramLabel = "FILE",
      description = "A UIMA descriptor or PEAR, sent with --files.")
  private @Nullable String pipeline;

  @Option(names = "-prefix", paramLabel = "TEXT", description = "Starts each new column's name.")
  private String prefix = "";

  @Option(
      names = "-partitions",
      paramLabel = "N",
      description = "Spreads the documents over this many tasks.")
  private @Nullable Integer partitions;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders or patterns.")
  private String[] paths = {};

  private AnnotateJob() {}

  /** Runs the job. A bad document is a row of its output, and does not change the exit status. */
  public static void main(String[] args) {
    int status = run(args, new PrintWriter(System.err, true, Charset.defaultCharset()));
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    // YARN takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Returns the exit status, and leaves the session open. */
  static int run(String[] args, PrintWriter err) {
    AnnotateJob job = new AnnotateJob();
    CommandLine parser =
        new CommandLine(job).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    try {
      parser.parseArgs(args);
      job.check(parser);
      err.println(job.annotate(SparkSession.builder().getOrCreate()));
      return 0;
    } catch (ParameterException e) {
      err.println(e.getMessage());
      parser.usage(err);
      return ToolFailure.BAD_USAGE;
    } catch (Exception e) {
      // Spark throws checked exceptions that it does not declare.
      err.println(explain(e));
      return ToolFailure.BAD_DATA;
    }
  }

  private void check(CommandLine parser) {
    if (partitions != null && partitions < 1) {
      throw new ParameterException(
          parser, "-partitions must be at least 1, but is " + partitions + ".");
    }
    if (encoding != null && input != Input.TEXT) {
      throw new ParameterException(parser, "-encoding is for text files. Other input is UTF-8.");
    }
  }

  private String annotate(SparkSession spark) {
    Column error = JobInput.column(prefix + AnnotationColumns.ERROR);
    Dataset<Row> rows =
        annotator()
            .annotate(read(spark), textField)
            .withColumn(prefix + AnnotationColumns.ERROR, coalesce(col(JobInput.FAULT), error))
            .drop(JobInput.FAULT);
    rows.write().parquet(output);

    Dataset<Row> written = spark.read().schema(rows.schema()).parquet(output);
    Row counts = written.agg(count(lit(1)), count(error)).first();
    String summary = "Wrote " + counts.getLong(0) + " documents to " + output + ".";
    return counts.getLong(1) == 0
        ? summary
        : summary
            + " "
            + counts.getLong(1)
            + " could not be annotated: see the column "
            + prefix
            + AnnotationColumns.ERROR
            + ".";
  }

  private Dataset<Row> read(SparkSession spark) {
    JobInput source = new JobInput(spark, idField, textField);
    Dataset<Row> documents =
        switch (input) {
          case TEXT -> source.text(paths, encoding);
          case JSONL -> source.jsonLines(paths);
          case PARQUET -> source.parquet(paths);
        };
    return partitions == null ? documents : documents.repartition(partitions);
  }

  private SparkAnnotator annotator() {
    SparkAnnotator annotator =
        SparkAnnotator.create().layers(layers).language(language).prefix(prefix);
    for (Map.Entry<String, String> model : models.entrySet()) {
      annotator = annotator.model(model.getKey(), model.getValue());
    }
    return pipeline == null ? annotator : annotator.pipeline(pipeline);
  }

  /** Finds a task's own message inside those that Spark puts around it. */
  private static String explain(Exception failure) {
    Throwable cause = failure;
    while (cause instanceof SparkException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof IllegalArgumentException || cause instanceof AnalysisException
        ? String.valueOf(cause.getMessage())
        : failure.toString();
  }
}
