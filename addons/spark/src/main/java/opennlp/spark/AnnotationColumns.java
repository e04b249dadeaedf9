package opennlp.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import opennlp.uima.internal.AnnotatedText;
import opennlp.uima.internal.AnnotatedText.Node;
import opennlp.uima.internal.AnnotatedText.Phrase;
import opennlp.uima.internal.AnnotatedText.Stretch;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns that annotating adds, named as in the JSON of {@code Annotate}. */
final class AnnotationColumns {
  static final String ERROR = "error";

  private static final List<Layer<?>> LAYERS =
      List.of(
          new Layer<>(
              "sentences",
              "text STRING",
              AnnotatedText::sentences,
              (sentence, text) -> row(sentence, covered(sentence, text))),
          new Layer<>(
              "tokens",
              "text STRING, pos STRING, xpos STRING, lemma STRING",
              AnnotatedText::tokens,
              (token, text) ->
                  row(token, covered(token, text), token.pos(), token.xpos(), token.lemma())),
          phrases("chunks", AnnotatedText::chunks),
          phrases("names", AnnotatedText::names),
          new Layer<>(
              "trees",
              "label STRING, parent INT",
              AnnotationColumns::flatten,
              (node, text) -> row(node, node.label(), node.parent())),
          new Layer<>(
              "mentions",
              "text STRING, chain INT",
              AnnotatedText::mentions,
              (mention, text) -> row(mention, covered(mention, text), mention.chain())),
          new Layer<>(
              "categories",
              "label STRING",
              AnnotatedText::categories,
              (category, text) -> row(category, category.label())),
          new Layer<>(
              "links",
              "id STRING, name STRING",
              AnnotatedText::links,
              (link, text) -> row(link, link.id(), link.name())));

  /**
   * A column that holds an array of structs.
   *
   * @param fields those after begin and end
   * @param struct is given a stretch and the document's text
   */
  private record Layer<T extends Stretch>(
      String name,
      String fields,
      Function<AnnotatedText, List<T>> stretches,
      BiFunction<T, String, Row> struct) {

    Row[] rows(AnnotatedText document) {
      return stretches.apply(document).stream()
          .map(stretch -> struct.apply(stretch, document.text()))
          .toArray(Row[]::new);
    }
  }

  /** No type of Spark's can contain itself, so a node names its parent by its index. */
  private record FlatNode(int begin, int end, String label, @Nullable Integer parent)
      implements Stretch {}

  private AnnotationColumns() {}

  static StructType schema() {
    StructType schema = new StructType().add("language", DataTypes.StringType);
    for (Layer<?> layer : LAYERS) {
      StructType element = StructType.fromDDL("`begin` INT, `end` INT, " + layer.fields());
      schema = schema.add(layer.name(), DataTypes.createArrayType(element, false));
    }
    return schema.add(ERROR, DataTypes.StringType);
  }

  static List<@Nullable Object> of(AnnotatedText document) {
    List<@Nullable Object> columns = new ArrayList<>();
    columns.add(document.language());
    LAYERS.forEach(layer -> columns.add(layer.rows(document)));
    columns.add(null);
    return columns;
  }

  static List<@Nullable Object> failed(String error) {
    List<@Nullable Object> columns = new ArrayList<>(Collections.nCopies(1 + LAYERS.size(), null));
    columns.add(error);
    return columns;
  }

  private static Layer<Phrase> phrases(String name, Function<AnnotatedText, List<Phrase>> found) {
    return new Layer<>(
        name,
        "text STRING, label STRING",
        found,
        (phrase, text) -> row(phrase, covered(phrase, text), phrase.label()));
  }

  private static Row row(Stretch stretch, @Nullable Object... fields) {
    @Nullable Object[] values = new Object[2 + fields.length];
    values[0] = stretch.begin();
    values[1] = stretch.end();
    System.arraycopy(fields, 0, values, 2, fields.length);
    return RowFactory.create(values);
  }

  /** A user's annotator may give any offsets, and UIMA does not check them. */
  private static @Nullable String covered(Stretch stretch, String text) {
    boolean inside =
        0 <= stretch.begin() && stretch.begin() <= stretch.end() && stretch.end() <= text.length();
    return inside ? text.substring(stretch.begin(), stretch.end()) : null;
  }

  private static List<FlatNode> flatten(AnnotatedText document) {
    List<FlatNode> nodes = new ArrayList<>();
    document.trees().forEach(root -> flatten(root, null, nodes));
    return nodes;
  }

  private static void flatten(Node node, @Nullable Integer parent, List<FlatNode> nodes) {
    int index = nodes.size();
    nodes.add(new FlatNode(node.begin(), node.end(), node.label(), parent));
    node.children().forEach(child -> flatten(child, index, nodes));
  }
}
