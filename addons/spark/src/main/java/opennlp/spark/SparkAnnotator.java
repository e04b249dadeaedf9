package opennlp.spark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Adds annotation columns to a Dataset of documents, with the pipeline of {@code opennlp Annotate}.
 * It is immutable: each setting returns a copy.
 *
 * <pre>{@code
 * Dataset<Row> annotated = SparkAnnotator.create().layers("names").annotate(documents, "text");
 * }</pre>
 *
 * <p>Files are opened on the executors. Name each by what {@code --files} or {@code --archives}
 * calls it there, or by an absolute path that all of them have.
 */
public final class SparkAnnotator {
  private final PipelineChoice choice;
  private final String prefix;

  private SparkAnnotator(PipelineChoice choice, String prefix) {
    this.choice = choice;
    this.prefix = prefix;
  }

  /** Returns an annotator for English, with all layers but {@code parse} and {@code coref}. */
  public static SparkAnnotator create() {
    return new SparkAnnotator(new PipelineChoice(List.of(), "en", Map.of(), null), "");
  }

  /** Chooses layers, such as {@code lemmas} or {@code all}. What they need is added. */
  public SparkAnnotator layers(String... layers) {
    return with(
        new PipelineChoice(List.of(layers), choice.language(), choice.models(), choice.pipeline()));
  }

  /** Sets the language. Any but English needs the jars of its official models. */
  public SparkAnnotator language(String code) {
    return with(new PipelineChoice(choice.layers(), code, choice.models(), choice.pipeline()));
  }

  /** Puts a model of your own in a layer, and adds that layer. */
  public SparkAnnotator model(String layer, String file) {
    Map<String, String> models = new HashMap<>(choice.models());
    models.put(layer, file);
    return with(new PipelineChoice(choice.layers(), choice.language(), models, choice.pipeline()));
  }

  /** Runs the descriptor of a UIMA analysis engine, or a PEAR, in place of the layers. */
  public SparkAnnotator pipeline(String file) {
    return with(new PipelineChoice(choice.layers(), choice.language(), choice.models(), file));
  }

  /** Puts a prefix before the name of each new column. */
  public SparkAnnotator prefix(String prefix) {
    return new SparkAnnotator(choice, prefix);
  }

  /**
   * Returns each row with the column {@code language}, one for each layer, and {@code error}. A
   * document has either an error or all the others. Each action on the result annotates again, so
   * write or cache it if you need it twice.
   *
   * @throws IllegalArgumentException if there is no such column of strings, the name of a new
   *     column is taken, or the layers cannot be had
   */
  public Dataset<Row> annotate(Dataset<?> documents, String textColumn) {
    StructType schema = documents.schema();
    int textIndex = textIndex(schema, textColumn);
    for (StructField column : AnnotationColumns.schema().fields()) {
      String name = prefix + column.name();
      if (Arrays.stream(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "The input already has a column '"
                + name
                + "'. Rename it, or set a prefix for the new columns.");
      }
      schema = schema.add(name, column.dataType());
    }
    choice.check();
    // Not a UDF, which the optimiser would call once more for each filter on its result.
    return documents
        .toDF()
        .mapPartitions(new AnnotatePartition(choice, textIndex), Encoders.row(schema));
  }

  private static int textIndex(StructType schema, String name) {
    List<String> names = List.of(schema.fieldNames());
    int index = names.indexOf(name);
    if (index < 0 || index != names.lastIndexOf(name)) {
      throw new IllegalArgumentException(
          "The text must be in one column named '"
              + name
              + "', but the columns are "
              + names
              + ".");
    }
    if (!(schema.apply(index).dataType() instanceof StringType)) {
      throw new IllegalArgumentException(
          "The column '"
              + name
              + "' has the type "
              + schema.apply(index).dataType().simpleString()
              + ". Name a column of strings.");
    }
    return index;
  }

  private SparkAnnotator with(PipelineChoice changed) {
    return new SparkAnnotator(changed, prefix);
  }
}
