package opennlp.tools.util;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import opennlp.engine.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text, without their ends. It unpacks gzip and drops a byte-order mark. A byte that
 * does not fit the encoding is an error that names its line.
 */
public final class PlainTextByLineStream implements ObjectStream<String> {
  private final InputStreamFactory source;
  private final @Nullable Charset encoding;
  private InputStream in;
  private TextFile text;

  /** Opens the text. With a null encoding, it is detected. */
  public PlainTextByLineStream(InputStreamFactory source, @Nullable String encoding)
      throws IOException {
    this(source, encoding == null ? null : Charset.forName(encoding));
  }

  /** Opens the text. With a null encoding, it is detected. */
  public PlainTextByLineStream(InputStreamFactory source, @Nullable Charset encoding)
      throws IOException {
    this.source = source;
    this.encoding = encoding;
    this.in = source.createInputStream();
    this.text = open(source, in, encoding);
  }

  private static TextFile open(
      InputStreamFactory source, InputStream in, @Nullable Charset encoding) throws IOException {
    String name = source instanceof MarkableFileInputStreamFactory file ? file.toString() : "input";
    try {
      return new TextFile(in, name, encoding);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public @Nullable String read() throws IOException {
    return text.readLine();
  }

  /** File and number of the line that was read last, as in {@code names.train:212}. */
  public String location() {
    return text.location();
  }

  @Override
  public void reset() throws IOException {
    in.close();
    in = source.createInputStream();
    text = open(source, in, encoding);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
