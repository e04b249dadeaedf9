package opennlp.engine.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a text file into characters. It unpacks gzip and follows a byte-order mark.
 * With no encoding given it takes UTF-16 by its zero bytes, else UTF-8, and falls back to
 * Windows-1252 if the first bytes beyond ASCII are not UTF-8. It never replaces a character.
 */
final class Decoding {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final InputStream in;
  private final String name;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
  private CharsetDecoder decoder;
  private boolean mayFallBack;
  private boolean exhausted;

  /** The bytes at the reading position are no text; the message says why and what to do. */
  static final class UndecodableException extends IOException {
    private static final long serialVersionUID = 1;

    UndecodableException(String message) {
      super(message);
    }
  }

  Decoding(InputStream source, String name, @Nullable Charset encoding) throws IOException {
    this.name = name;
    this.in = unpacked(source);
    while (bytes.remaining() < 2 && !exhausted) {
      fill();
    }
    Charset marked = encoding == null ? markedEncoding() : encoding;
    mayFallBack = marked == null;
    decoder = (marked == null ? UTF_8 : marked).newDecoder();
  }

  private static InputStream unpacked(InputStream source) throws IOException {
    PushbackInputStream in = new PushbackInputStream(source, 2);
    int first = in.read();
    int second = first == 0x1F ? in.read() : -1;
    if (second >= 0) {
      in.unread(second);
    }
    if (first >= 0) {
      in.unread(first);
    }
    return second == 0x8B ? new GZIPInputStream(in, 1 << 14) : in;
  }

  private @Nullable Charset markedEncoding() {
    int start = bytes.remaining() < 2 ? 0 : bytes.getChar(0);
    if (start == 0xFEFF || start == 0xFFFE) {
      return start == 0xFEFF ? UTF_16BE : UTF_16LE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.limit(); i++) {
      zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
    }
    // Latin text in UTF-16 has a zero in most high bytes, and hardly one in a low byte.
    int high = Math.max(zeros[0], zeros[1]);
    if (high >= 2 && high * 3 > bytes.limit() && Math.min(zeros[0], zeros[1]) * 20 < high) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    return null;
  }

  /** Decodes at least one character into the empty buffer; false at the end of the input. */
  boolean decode(CharBuffer chars) throws IOException {
    while (true) {
      int before = bytes.position();
      CoderResult result = decoder.decode(bytes, chars, exhausted);
      if (chars.position() > 0) {
        // Characters before an error go out first, so that the error gets its own line number.
        mayFallBack &= bytes.position() - before == chars.position();
        return true;
      }
      if (result.isError()) {
        fallBack();
      } else if (exhausted) {
        return false;
      } else {
        fill();
      }
    }
  }

  private void fallBack() throws UndecodableException {
    if (decoder.charset().equals(UTF_8) && hasZeroByte() && mayFallBack) {
      throw new UndecodableException("This is a binary file, not text. Save it as plain text.");
    }
    if (!mayFallBack) {
      throw new UndecodableException(
          String.format(
              Locale.ROOT,
              "The byte 0x%02X is not valid %s here. Name the file's real encoding, such as"
                  + " -encoding ISO-8859-1, or save the file as UTF-8.",
              bytes.get(bytes.position()),
              decoder.charset()));
    }
    mayFallBack = false;
    decoder = WINDOWS_1252.newDecoder();
    Notices.warn(
        name + " is not UTF-8, so it is read as windows-1252. Use -encoding to name another.");
  }

  private boolean hasZeroByte() {
    for (int i = 0; i < bytes.limit(); i++) {
      if (bytes.get(i) == 0) {
        return true;
      }
    }
    return false;
  }

  private void fill() throws IOException {
    bytes.compact();
    int count;
    try {
      count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    } catch (EOFException | ZipException e) {
      throw new UndecodableException("The gzip data is cut off or damaged. Copy the file again.");
    }
    exhausted = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }
}
