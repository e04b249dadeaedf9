package opennlp.tools.cmdline.annotate;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import opennlp.engine.text.Gzip;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a JSON Lines file. Unlike {@code TextFile}, it goes on after a line that cannot be
 * decoded or is too long, since each line is a document of its own.
 */
final class LineReader implements Closeable {
  /** Stands for bytes that cannot be decoded. JSON allows no such character unescaped. */
  private static final String UNDECODABLE = "\0";

  /** An escape takes six characters, and other fields take some more. */
  private static final int CHARS_PER_TEXT_CHAR = 8;

  /** A line that is not blank. Its text is null if it is too long. */
  record Line(long number, @Nullable String text) {
    String checkedText() throws IOException {
      if (text == null) {
        throw new IOException("is too long for this heap. " + Failures.MEMORY_ADVICE);
      }
      if (text.contains(UNDECODABLE)) {
        throw new IOException(
            "has bytes that are no text. Save the file as UTF-8, or name its -encoding.");
      }
      return text;
    }
  }

  private final Reader in;
  private final long longest;
  private final char[] block = new char[1 << 15];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private long number;
  private long bytesRead;

  LineReader(InputStream source, @Nullable Charset encoding, int maxTextChars) throws IOException {
    longest = Math.min(1 << 29, (long) CHARS_PER_TEXT_CHAR * maxTextChars);
    try {
      InputStream bytes = new BufferedInputStream(Gzip.unpacked(counted(source)));
      Charset charset = encoding == null ? detect(firstTwo(bytes)) : encoding;
      in =
          new InputStreamReader(
              bytes,
              charset
                  .newDecoder()
                  .onMalformedInput(CodingErrorAction.REPLACE)
                  .onUnmappableCharacter(CodingErrorAction.REPLACE)
                  .replaceWith(UNDECODABLE));
    } catch (IOException e) {
      source.close();
      throw e;
    }
  }

  private InputStream counted(InputStream source) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] bytes, int from, int length) throws IOException {
        int count = source.read(bytes, from, length);
        bytesRead += Math.max(0, count);
        return count;
      }
    };
  }

  private static int firstTwo(InputStream bytes) throws IOException {
    bytes.mark(2);
    int two = bytes.read() << 8 | bytes.read();
    bytes.reset();
    return two;
  }

  /** JSON starts with a character of ASCII, so a zero byte beside it means UTF-16. */
  private static Charset detect(int firstTwo) {
    if (firstTwo == 0xFFFE || (firstTwo & 0xFF) == 0) {
      return UTF_16LE;
    }
    return firstTwo == 0xFEFF || firstTwo >> 8 == 0 ? UTF_16BE : UTF_8;
  }

  /** Returns null after the last line. */
  @Nullable Line next() throws IOException {
    while (hasChar()) {
      String text = readLine();
      number++;
      if (text == null || !text.isBlank()) {
        return new Line(number, text);
      }
    }
    return null;
  }

  private @Nullable String readLine() throws IOException {
    StringBuilder text = new StringBuilder();
    // Files that were joined have a byte-order mark on later lines too.
    position += block[position] == '\uFEFF' ? 1 : 0;
    long length = 0;
    boolean ended = false;
    while (!ended && hasChar()) {
      int start = position;
      while (position < limit && block[position] != '\n' && block[position] != '\r') {
        position++;
      }
      length += position - start;
      if (length <= longest) {
        text.append(String.valueOf(block, start, position - start));
      }
      ended = position < limit;
      afterCarriageReturn = ended && block[position++] == '\r';
    }
    return length <= longest ? text.toString() : null;
  }

  private boolean hasChar() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(block));
    }
    if (afterCarriageReturn && position < limit && block[position] == '\n') {
      afterCarriageReturn = false;
      position++;
      return hasChar();
    }
    return position < limit;
  }

  /** The number of the line that was read last. */
  long number() {
    return number;
  }

  long bytesRead() {
    return bytesRead;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
