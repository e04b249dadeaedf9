package opennlp.engine.corpus;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.PlainTextByLineStream;
import org.jspecify.annotations.Nullable;

/** The lines of a corpus, with errors that say where they are. */
public final class Lines implements ObjectStream<String> {
  private final ObjectStream<String> source;
  private long number;

  /** Makes a value from a line. Its errors need not say which line. */
  public interface Parser<T> {
    T parse(String line) throws IOException;
  }

  public Lines(ObjectStream<String> source) {
    this.source = requireNonNull(source, "lines");
  }

  public static boolean isBlank(String line) {
    return Chars.skipWhitespace(line, 0, line.length()) == line.length();
  }

  /** The next line. Files that were joined have a byte-order mark on any line, which is dropped. */
  @Override
  public @Nullable String read() throws IOException {
    String line = source.read();
    if (line == null) {
      return null;
    }
    number++;
    return line.substring(Chars.contentStart(line));
  }

  /** Parses the next line that is not blank; null if there is none. */
  public <T> @Nullable T next(Parser<T> parser) throws IOException {
    String line = read();
    while (line != null && isBlank(line)) {
      line = read();
    }
    return line == null ? null : parse(line, parser);
  }

  /** Parses each line of the next run between blank lines; empty if there is none. */
  public <T> List<T> nextBlock(Parser<T> parser) throws IOException {
    List<T> block = new ArrayList<>();
    T first = next(parser);
    if (first != null) {
      block.add(first);
      for (String line = read(); line != null && !isBlank(line); line = read()) {
        block.add(parse(line, parser));
      }
    }
    return block;
  }

  /** Parses the line that was read last. */
  public <T> T parse(String line, Parser<T> parser) throws IOException {
    try {
      return parser.parse(line);
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(location() + ": " + e.getMessage(), e);
    }
  }

  /** Where the line that was read last stands, as in {@code names.train:212}. */
  public String location() {
    return source instanceof PlainTextByLineStream text ? text.location() : "input:" + number;
  }

  @Override
  public void reset() throws IOException {
    source.reset();
    number = 0;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
