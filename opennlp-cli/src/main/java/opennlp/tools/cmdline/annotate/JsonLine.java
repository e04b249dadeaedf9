package opennlp.tools.cmdline.annotate;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the document from a line of JSON Lines. Other fields are passed over. */
final class JsonLine {
  private static final Pattern COLUMN = Pattern.compile(" column \\d+");

  private JsonLine() {}

  static Document parse(String line, String idField, String textField, String defaultId)
      throws IOException {
    JsonReader json = new JsonReader(new StringReader(line));
    json.setStrictness(Strictness.STRICT);
    try {
      return read(json, idField, textField, defaultId);
    } catch (MalformedJsonException | EOFException e) {
      Matcher column = COLUMN.matcher(String.valueOf(e.getMessage()));
      throw new IOException(
          "is not valid JSON"
              + (column.find() ? " near" + column.group() : "")
              + ". Each line must hold one whole object.",
          e);
    }
  }

  private static Document read(JsonReader json, String idField, String textField, String defaultId)
      throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      throw new IOException("is no JSON object. Write {\"id\": \"1\", \"text\": \"...\"}.");
    }
    String id = defaultId;
    String text = null;
    json.beginObject();
    while (json.hasNext()) {
      String field = json.nextName();
      JsonToken value = json.peek();
      if (field.equals(textField) && value == JsonToken.STRING) {
        if (text != null) {
          throw new IOException("has the field \"" + textField + "\" twice. Remove one.");
        }
        text = json.nextString();
      } else if (field.equals(idField) && value != JsonToken.NULL) {
        if (value != JsonToken.STRING && value != JsonToken.NUMBER) {
          throw new IOException(
              "the field \"" + idField + "\" is no string or number. Name another with -idField.");
        }
        id = json.nextString();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT || text == null) {
      throw new IOException(
          "has no string in the field \""
              + textField
              + "\". Add one, or name another with -textField.");
    }
    return new Document(id.isEmpty() ? defaultId : id, text);
  }
}
