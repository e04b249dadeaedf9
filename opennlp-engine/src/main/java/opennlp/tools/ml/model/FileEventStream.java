package opennlp.tools.ml.model;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.engine.text.Chars;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads an event from each line that is not blank: the outcome, then the features. */
public class FileEventStream implements ObjectStream<Event> {
  private final File file;
  private final @Nullable Charset encoding;
  private InputStream in;
  private TextFile lines;

  /** Detects the encoding. */
  public FileEventStream(File file) throws IOException {
    this(file.getPath(), null);
  }

  /** Detects the encoding. */
  public FileEventStream(String fileName) throws IOException {
    this(fileName, null);
  }

  public FileEventStream(String fileName, @Nullable String encoding) throws IOException {
    this.file = new File(fileName);
    this.encoding = encoding == null ? null : Charset.forName(encoding);
    in = new FileInputStream(file);
    lines = new TextFile(in, fileName, this.encoding);
  }

  /** The line of an event without values, with its line end. */
  public static String toLine(Event event) {
    return Stream.concat(Stream.of(event.getOutcome()), Stream.of(event.getContext()))
        .collect(Collectors.joining(" ", "", "\n"));
  }

  @Override
  public @Nullable Event read() throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String[] fields = Chars.split(line);
      if (fields.length > 0) {
        try {
          return toEvent(fields[0], Arrays.copyOfRange(fields, 1, fields.length));
        } catch (IllegalArgumentException e) {
          throw lines.error(String.valueOf(e.getMessage()));
        }
      }
    }
    return null;
  }

  Event toEvent(String outcome, String[] features) {
    return new Event(outcome, features);
  }

  @Override
  public void reset() throws IOException {
    in.close();
    in = new FileInputStream(file);
    lines = new TextFile(in, file.getPath(), encoding);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
