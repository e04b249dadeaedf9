package opennlp.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** The XML form that all dictionaries share: entries of tokens, with at most one attribute. */
public final class DictionaryXml {
  private DictionaryXml() {}

  /** Receives an entry: its trimmed tokens, and its element for attributes and errors. */
  public interface EntryHandler {
    void accept(String[] tokens, XmlElement entry) throws InvalidFormatException;
  }

  /** One entry to write, with the value of its attribute if the dictionary has one. */
  public record Entry(List<String> tokens, String value) {}

  /** Reads all entries, and returns whether the dictionary is case-sensitive. */
  public static boolean read(InputStream in, EntryHandler handler) throws IOException {
    XmlElement root = XmlFile.read(in, (parent, child) -> readEntry(child, handler));
    if (!root.name().equals("dictionary")) {
      throw root.error(
          "The root element is <" + root.name() + ">, but a dictionary has <dictionary>.");
    }
    return Boolean.parseBoolean(root.attributes().getOrDefault("case_sensitive", "true"));
  }

  private static void readEntry(XmlElement element, EntryHandler handler)
      throws InvalidFormatException {
    if (!element.name().equals("entry")) {
      for (XmlElement child : element.children()) {
        readEntry(child, handler);
      }
      return;
    }
    List<String> tokens = new ArrayList<>(1);
    for (XmlElement child : element.children()) {
      if (child.name().equals("token")) {
        tokens.add(child.text().trim());
      }
    }
    if (tokens.isEmpty()) {
      throw element.error("This <entry> has no <token>. Add one, or remove the entry.");
    }
    handler.accept(tokens.toArray(new String[0]), element);
  }

  /** The token of an entry in a dictionary that is keyed by single words. */
  public static String onlyToken(String[] tokens, XmlElement entry) throws InvalidFormatException {
    if (tokens.length != 1) {
      throw entry.error(
          "This <entry> has "
              + tokens.length
              + " tokens, but this dictionary takes one. Split it.");
    }
    return tokens[0];
  }

  /** Writes a dictionary as UTF-8. The stream stays open. */
  public static void write(
      OutputStream out, boolean caseSensitive, @Nullable String attribute, Iterable<Entry> entries)
      throws IOException {
    Writer xml = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.write("<dictionary case_sensitive=\"" + caseSensitive + "\">\n");
    for (Entry entry : entries) {
      xml.write(
          attribute == null
              ? "<entry>"
              : "<entry " + attribute + "=\"" + escape(entry.value()) + "\">");
      for (String token : entry.tokens()) {
        xml.write("<token>" + escape(token) + "</token>");
      }
      xml.write("</entry>\n");
    }
    xml.write("</dictionary>\n");
    xml.flush();
  }

  /** The text as XML content or as an attribute's value. */
  public static String escape(String text) throws InvalidFormatException {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if ("<>&\"\t\n\r".indexOf(c) >= 0) {
        escaped.append("&#").append(c).append(';');
      } else if (c < ' '
          || c == 0xFFFE
          || c == 0xFFFF
          || Character.getType(c) == Character.SURROGATE) {
        throw new InvalidFormatException(
            String.format(
                Locale.ROOT,
                "XML cannot hold the character U+%04X of %s. Remove that entry.",
                c,
                Chars.quote(text)));
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }
}
