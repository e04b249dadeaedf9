package opennlp.tools.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.StringJoiner;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.ObjectStream;

/** Reads a corpus as a user would, with a format and its options in one line. */
final class Reading {
  private Reading() {}

  /** An option's value that starts with {@code ./} is a file beside the corpus. */
  static <S> ObjectStream<S> open(Class<S> kind, String command, Path data) throws IOException {
    String[] words = command.split(" ", -1);
    CorpusSource source = CorpusSource.of(data);
    for (int i = 1; i < words.length; i += 2) {
      String value = words[i + 1];
      source =
          switch (words[i]) {
            case "-lang" -> source.withLanguage(value);
            case "-encoding" -> source.withEncoding(Charset.forName(value));
            default ->
                source.with(
                    words[i],
                    value.startsWith("./") ? data.resolveSibling(value).toString() : value);
          };
    }
    return CorpusReader.of(words[0], kind).open(source);
  }

  /** The samples in their native format, with a bar between them. */
  static String text(Class<?> kind, String command, Path data) throws IOException {
    StringJoiner text = new StringJoiner("|");
    try (ObjectStream<?> samples = open(kind, command, data)) {
      for (Object sample = samples.read(); sample != null; sample = samples.read()) {
        text.add(sample instanceof Parse tree ? tree.toStringPennTreebank() : sample.toString());
      }
    }
    return text.toString();
  }
}
