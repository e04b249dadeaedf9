package opennlp.tools.util.featuregen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.SerializableArtifact;
import org.jspecify.annotations.Nullable;

/** Words with their clusters, stored as a line each. */
abstract class ClusterTable implements SerializableArtifact {
  private static final String PADDING = " \t";

  private final Map<String, String> clusters = new LinkedHashMap<>();
  private final char separator;

  /** Makes an entry of a line's two or three fields, or none. */
  interface LineFormat {
    Map.@Nullable Entry<String, String> entryOf(String[] fields);
  }

  /**
   * Skips lines with another number of fields, with a notice, unless all are such. An error would
   * keep models with such a line from loading.
   */
  ClusterTable(InputStream in, char separator, String name, String layout, LineFormat format)
      throws IOException {
    this.separator = separator;
    TextFile file = new TextFile(in, name, null);
    InvalidFormatException firstFault = null;
    int skipped = 0;
    boolean anyLine = false;
    for (String line = file.readLine(); line != null; line = file.readLine()) {
      String[] fields = fieldsOf(line);
      if (fields.length == 2 || fields.length == 3) {
        anyLine = true;
        add(file, format, fields, layout);
      } else if (!line.isBlank() && skipped++ == 0) {
        firstFault = file.error(Chars.quote(line) + " is no entry. Write " + layout + ".");
      }
    }
    if (firstFault != null) {
      if (!anyLine) {
        throw firstFault;
      }
      Notices.warn(firstFault.getMessage() + " Lines skipped for this reason: " + skipped + ".");
    }
  }

  /** Several spaces are one separator, but between two tabs is an empty field. */
  private String[] fieldsOf(String line) {
    List<String> fields = new ArrayList<>(3);
    for (String piece : unpadded(line).split(String.valueOf(separator), -1)) {
      String field = unpadded(piece);
      if (!field.isEmpty() || separator != ' ') {
        fields.add(field);
      }
    }
    return fields.toArray(new String[0]);
  }

  /**
   * Only spaces and tabs go, since the tools that make clusters take any other character for a
   * word.
   */
  private static String unpadded(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && PADDING.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (start < end && PADDING.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  private void add(TextFile file, LineFormat format, String[] fields, String layout)
      throws InvalidFormatException {
    try {
      Map.Entry<String, String> entry = format.entryOf(fields);
      if (entry != null) {
        clusters.put(entry.getKey(), entry.getValue());
      }
    } catch (NumberFormatException e) {
      throw file.error(
          Chars.quote(fields[fields.length - 1]) + " is no count. Write " + layout + ".");
    }
  }

  final Set<String> words() {
    return clusters.keySet();
  }

  /** The cluster of a word, in its exact case, if it is listed. */
  public @Nullable String lookupToken(String word) {
    return clusters.get(word);
  }

  /** Writes word and cluster, as UTF-8. The stream stays open. */
  public void serialize(OutputStream out) throws IOException {
    Writer lines = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    for (Map.Entry<String, String> entry : clusters.entrySet()) {
      lines.write(entry.getKey() + separator + entry.getValue() + "\n");
    }
    lines.flush();
  }
}
