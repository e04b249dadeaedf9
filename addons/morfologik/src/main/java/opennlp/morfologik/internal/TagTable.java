package opennlp.morfologik.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import morfologik.stemming.DictionaryMetadata;
import morfologik.stemming.EncoderType;
import opennlp.engine.container.AtomicFile;
import opennlp.engine.text.Chars;
import opennlp.tools.postag.POSDictionary;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** A tag dictionary as a table with empty lemmas, which {@link Table} compiles. */
public final class TagTable {
  private record Row(String word, String tag) {
    boolean has(char character) {
      return word.indexOf(character) >= 0 || tag.indexOf(character) >= 0;
    }
  }

  private final List<Row> rows = new ArrayList<>();

  public TagTable(POSDictionary dictionary) {
    for (String word : dictionary) {
      for (String tag : Objects.requireNonNull(dictionary.getTags(word))) {
        rows.add(new Row(word, tag));
      }
    }
    rows.sort(Comparator.comparing(Row::word));
  }

  /**
   * Writes the table and its {@code .info} file.
   *
   * @param separator null for a comma, or for a tab if an entry has a comma
   * @throws IllegalArgumentException if the separator is not one byte in the encoding
   */
  public void write(Path table, @Nullable Character separator, Charset encoding, EncoderType coder)
      throws IOException {
    char usual = rows.stream().anyMatch(row -> row.has(',')) ? '\t' : ',';
    char chosen = separator == null ? usual : separator;
    DictionaryMetadata metadata =
        DictionaryMetadata.builder().separator(chosen).encoding(encoding).encoder(coder).build();
    var encoder = encoding.newEncoder();
    for (Row row : rows) {
      String both = row.word() + " " + row.tag();
      if (row.has(chosen) || row.has('\n') || row.has('\r') || !encoder.canEncode(both)) {
        throw new InvalidFormatException(
            "The entry "
                + Chars.quote(both)
                + " has the separator, a line break, or a character that "
                + encoding
                + " lacks. Choose another separator or encoding, or remove the entry.");
      }
    }
    byte[] text =
        rows.stream()
            .map(row -> chosen + row.word() + chosen + row.tag() + "\n")
            .collect(Collectors.joining())
            .getBytes(encoding);
    AtomicFile.check(Info.locate(table));
    AtomicFile.write(table, out -> out.write(text));
    AtomicFile.write(Info.locate(table), out -> out.write(Info.bytes(metadata)));
  }
}
