package opennlp.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a text file into characters. It unpacks gzip and follows a byte-order mark.
 * With no encoding given it takes UTF-16 by its zero bytes, else UTF-8, and falls back to
 * Windows-1252 if the first bytes beyond ASCII are not UTF-8, unless most of the others are. It
 * never replaces a character.
 */
final class Decoding {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*+<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"'>]*)[\"']");

  private final InputStream in;
  private final String name;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
  private final IntSupplier line;
  private CharsetDecoder decoder;
  private @Nullable Stray stray;
  private boolean warnedOfMixture;
  private boolean mayFallBack;
  private boolean exhausted;

  /** The bytes at the reading position are no text; the message says why and what to do. */
  static final class UndecodableException extends IOException {
    private static final long serialVersionUID = 1;

    final int line;

    UndecodableException(String message, int line) {
      super(message);
      this.line = line;
    }
  }

  /** The byte that made the decoding fall back, and a count of those since. */
  private record Stray(byte value, int line, Mixture since) {}

  /** Takes a way to learn the number of the line that the next character belongs to. */
  Decoding(InputStream source, String name, @Nullable Charset encoding, IntSupplier line)
      throws IOException {
    this.name = name;
    this.line = line;
    try {
      this.in = Gzip.unpacked(source);
    } catch (EOFException | ZipException e) {
      throw damagedGzip();
    }
    while (bytes.remaining() < 2 && !exhausted) {
      fill();
    }
    Charset marked = encoding == null ? markedEncoding() : encoding;
    mayFallBack = marked == null;
    decoder = (marked == null ? UTF_8 : marked).newDecoder();
  }

  /** An encoding of single bytes would take the mark, and all after it, for other letters. */
  void checkMark() throws UndecodableException {
    Charset encoding = decoder.charset();
    String start = new String(bytes.array(), 0, Math.min(3, bytes.limit()), ISO_8859_1);
    boolean wide = start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF");
    if ((wide || start.equals("\u00EF\u00BB\u00BF")) && !encoding.name().contains("UTF")) {
      throw error(
          "The byte-order mark says that this is "
              + (wide ? "UTF-16" : "UTF-8")
              + ", not "
              + encoding
              + ". Leave out -encoding.");
    }
  }

  /** Takes the encoding that XML declares, if the bytes have shown none and it is no UTF. */
  void followXmlDeclaration() throws IOException {
    while (bytes.remaining() < 256 && !exhausted) {
      fill();
    }
    Matcher declared =
        XML_DECLARATION.matcher(
            new String(bytes.array(), 0, Math.min(256, bytes.limit()), ISO_8859_1));
    if (mayFallBack && declared.lookingAt() && !Chars.lower(declared.group(1)).startsWith("utf")) {
      try {
        decoder = Charset.forName(declared.group(1)).newDecoder();
      } catch (IllegalArgumentException e) {
        throw error(
            Chars.quote(declared.group(1)) + " is no known encoding. Declare the real one.");
      }
      mayFallBack = false;
    }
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
      if (stray != null) {
        watch(stray, before, result.isError());
      }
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

  /** Refuses to go on in Windows-1252 with what turns out to be UTF-8. */
  private void watch(Stray first, int from, boolean stuck) throws UndecodableException {
    // Five bytes that are common in UTF-8 mean nothing in Windows-1252, so look past them.
    for (int i = from; i < (stuck ? bytes.limit() : bytes.position()); i++) {
      first.since.add(bytes.get(i));
    }
    if (first.since.isMostlyUtf8()) {
      throw new UndecodableException(
          String.format(
              Locale.ROOT,
              "The byte 0x%02X is not valid UTF-8 here, but later text is UTF-8. Correct this"
                  + " character, and save the whole file in one encoding.",
              first.value),
          first.line);
    }
    if (first.since.hasUtf8() && !warnedOfMixture) {
      warnedOfMixture = true;
      Notices.warn(name + " also has characters in UTF-8, which come out wrong. Check the file.");
    }
  }

  private UndecodableException error(String message) {
    return new UndecodableException(message, line.getAsInt());
  }

  private UndecodableException damagedGzip() {
    return error("The gzip data is cut off or damaged. Copy the file again.");
  }

  private void fallBack() throws UndecodableException {
    if (decoder.charset().equals(UTF_8) && hasZeroByte() && mayFallBack) {
      throw error("This is a binary file, not text. Save it as plain text.");
    }
    if (!mayFallBack) {
      throw error(
          String.format(
              Locale.ROOT,
              "The byte 0x%02X is not valid %s here. Name the file's real encoding, such as"
                  + " -encoding ISO-8859-1, or save the file as UTF-8.",
              bytes.get(bytes.position()),
              decoder.charset()));
    }
    mayFallBack = false;
    stray = new Stray(bytes.get(bytes.position()), line.getAsInt(), new Mixture());
    decoder = WINDOWS_1252.newDecoder();
    Notices.warn(
        name
            + " is not UTF-8, so it is read as windows-1252. If that is wrong, save it as UTF-8, or name the -encoding where the tool has one.");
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
      throw damagedGzip();
    }
    exhausted = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }
}
