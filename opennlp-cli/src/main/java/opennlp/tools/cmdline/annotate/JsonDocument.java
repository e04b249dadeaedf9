package opennlp.tools.cmdline.annotate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import opennlp.uima.internal.AnnotatedText;
import opennlp.uima.internal.AnnotatedText.Link;
import opennlp.uima.internal.AnnotatedText.Mention;
import opennlp.uima.internal.AnnotatedText.Node;
import opennlp.uima.internal.AnnotatedText.Phrase;
import opennlp.uima.internal.AnnotatedText.Stretch;
import opennlp.uima.internal.AnnotatedText.Token;

/** Writes a document as one line of JSON, as docs/cli.md describes it. */
final class JsonDocument {
  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonWriter json;
  private final String text;

  private JsonDocument(JsonWriter json, String text) {
    this.json = json;
    this.text = text;
  }

  /** In HTML, characters such as {@code <} are escaped too, so that no text ends the element. */
  static void write(AnnotatedText document, String id, boolean inHtml, OutputStream out)
      throws IOException {
    try (JsonWriter json = new JsonWriter(new Utf8Buffer(out))) {
      json.setSerializeNulls(false);
      json.setHtmlSafe(inHtml);
      new JsonDocument(json, document.text()).writeObject(document, id);
    }
    out.write('\n');
  }

  private void writeObject(AnnotatedText document, String id) throws IOException {
    json.beginObject().name("id").value(id).name("language").value(document.language());
    json.name("text").value(text);
    array("sentences", document.sentences(), sentence -> {});
    array("tokens", document.tokens(), this::token);
    array("chunks", document.chunks(), this::phrase);
    array("names", document.names(), this::phrase);
    array("trees", document.trees(), this::node);
    array("mentions", document.mentions(), this::mention);
    array("categories", document.categories(), each -> json.name("label").value(each.label()));
    array("links", document.links(), this::link);
    json.endObject();
  }

  private <T extends Stretch> void array(String name, List<T> items, Fields<T> fields)
      throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      json.beginObject().name("begin").value(item.begin()).name("end").value(item.end());
      fields.write(item);
      json.endObject();
    }
    json.endArray();
  }

  private void token(Token token) throws IOException {
    coveredText(token);
    json.name("pos").value(token.pos()).name("xpos").value(token.xpos());
    json.name("lemma").value(token.lemma());
  }

  private void phrase(Phrase phrase) throws IOException {
    coveredText(phrase);
    json.name("label").value(phrase.label());
  }

  private void node(Node node) throws IOException {
    json.name("label").value(node.label());
    array("children", node.children(), this::node);
  }

  private void mention(Mention mention) throws IOException {
    coveredText(mention);
    json.name("chain").value(mention.chain());
  }

  private void link(Link link) throws IOException {
    json.name("id").value(link.id()).name("name").value(link.name());
  }

  private void coveredText(Stretch stretch) throws IOException {
    json.name("text").value(text.substring(stretch.begin(), stretch.end()));
  }
}
