package opennlp.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/**
 * A text file as people save it: see {@link Decoding} for the encodings. A line ends at LF, CR or
 * CR LF, and a leading byte-order mark is dropped. The stream stays the caller's to close.
 */
public final class TextFile {
  private final String name;
  private final Decoding decoding;
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
  private final int longest = SizeLimit.bytes() / Character.BYTES;
  private boolean started;
  private boolean afterCarriageReturn;
  private int line;

  /**
   * Opens a file for reading by lines.
   *
   * @param name what error messages call the file
   * @param encoding honoured strictly; null to detect it
   */
  public TextFile(InputStream in, String name, @Nullable Charset encoding) throws IOException {
    this(in, name, encoding, true);
  }

  private TextFile(InputStream in, String name, @Nullable Charset encoding, boolean checksMark)
      throws IOException {
    this.name = name;
    try {
      this.decoding = new Decoding(in, name, encoding, () -> line + 1);
      if (checksMark) {
        decoding.checkMark();
      }
    } catch (Decoding.UndecodableException e) {
      throw new InvalidFormatException(name + ": " + e.getMessage(), e);
    }
  }

  /** Reads a whole file, with its line ends as they are. */
  public static String read(InputStream in, String name, @Nullable Charset encoding)
      throws IOException {
    return readStart(in, name, encoding, Integer.MAX_VALUE);
  }

  /** Reads a whole file, but stops soon after it has more characters than are wanted. */
  public static String readStart(
      InputStream in, String name, @Nullable Charset encoding, int wanted) throws IOException {
    return read(new TextFile(in, name, encoding), wanted);
  }

  /** Reads a whole file, with its line ends as they are. */
  public static String read(Path file, @Nullable Charset encoding) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return read(in, file.toString(), encoding);
    }
  }

  /** The unpacked bytes of a whole file, for a format that chooses its encoding itself. */
  public static byte[] bytes(InputStream in, String name) throws IOException {
    return read(new TextFile(in, name, ISO_8859_1, false), Integer.MAX_VALUE).getBytes(ISO_8859_1);
  }

  private static String read(TextFile file, int wanted) throws IOException {
    StringBuilder text = new StringBuilder();
    char previous = 0;
    while (text.length() <= wanted && file.refill()) {
      char[] block = file.chars.array();
      for (int i = file.chars.position(); i < file.chars.limit(); i++) {
        file.line += block[i] == '\r' || (block[i] == '\n' && previous != '\r') ? 1 : 0;
        previous = block[i];
      }
      file.appendUpTo(file.chars.limit(), text);
    }
    return text.toString();
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String readLine() throws IOException {
    StringBuilder text = new StringBuilder();
    while (chars.hasRemaining() || refill()) {
      char[] block = chars.array();
      if (afterCarriageReturn && chars.hasRemaining() && block[chars.position()] == '\n') {
        chars.get();
      }
      afterCarriageReturn = false;
      int end = chars.position();
      while (end < chars.limit() && block[end] != '\n' && block[end] != '\r') {
        end++;
      }
      appendUpTo(end, text);
      if (chars.hasRemaining()) {
        afterCarriageReturn = chars.get() == '\r';
        line++;
        return text.toString();
      }
    }
    if (text.isEmpty()) {
      return null;
    }
    line++;
    return text.toString();
  }

  /** File and number of the line that was read last, as in {@code names.train:212}. */
  public String location() {
    return name + ":" + line;
  }

  /** An error about the line that was read last. */
  public InvalidFormatException error(String message) {
    return new InvalidFormatException(location() + ": " + message);
  }

  private void appendUpTo(int end, StringBuilder text) throws InvalidFormatException {
    if (end - chars.position() > longest - text.length()) {
      line++;
      throw error("The text takes " + SizeLimit.exceeded());
    }
    text.append(chars.array(), chars.position(), end - chars.position());
    chars.position(end);
  }

  private boolean refill() throws IOException {
    chars.clear();
    boolean more;
    try {
      more = decoding.decode(chars);
    } catch (Decoding.UndecodableException e) {
      line = e.line;
      throw error(String.valueOf(e.getMessage()));
    } finally {
      chars.flip();
    }
    if (more && !started && chars.get(0) == Chars.BYTE_ORDER_MARK) {
      chars.get();
    }
    started = true;
    return more;
  }
}
