package opennlp.tools.cmdline.annotate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** A writer for many short strings. The JDK's take a lock for each. */
final class Utf8Buffer extends Writer {
  private static final int CHARS = 1 << 14;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();

  Utf8Buffer(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int c) throws IOException {
    // Punctuation comes through here, and so a pair of surrogates is never cut.
    if (text.length() > CHARS && c < Character.MIN_SURROGATE) {
      flush();
    }
    text.append((char) c);
  }

  @Override
  public void write(String part) {
    text.append(part);
  }

  @Override
  public void write(String part, int from, int length) {
    if (length == part.length()) {
      text.append(part);
    } else {
      text.append(part, from, from + length);
    }
  }

  @Override
  public void write(char[] part, int from, int length) {
    text.append(part, from, length);
  }

  /** Passes the text on. The stream is neither flushed nor closed. */
  @Override
  public void flush() throws IOException {
    out.write(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
