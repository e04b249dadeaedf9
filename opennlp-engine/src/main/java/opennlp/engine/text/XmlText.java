package opennlp.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/**
 * The characters of an XML file as people save it. An editor that changes the encoding leaves the
 * declaration as it was, so that counts only where the bytes themselves leave a doubt.
 */
final class XmlText extends Reader {
  private final Decoding decoding;
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
  private final int longest = SizeLimit.bytes() / Character.BYTES;
  private int held;
  private boolean started;
  private int lineEnds;
  private int skippedLines;

  XmlText(InputStream in, String name, @Nullable Charset encoding) throws IOException {
    decoding = new Decoding(in, name, encoding, () -> lineEnds + 1);
    decoding.checkMark();
    decoding.followXmlDeclaration();
  }

  /** How many blank lines came before the text, which a parser would refuse. */
  int skippedLines() {
    return skippedLines;
  }

  /** Says that what was read so far is no longer held, and does not count against the limit. */
  void release() {
    held = 0;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!refill()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    boolean more = decoding.decode(chars.clear());
    chars.flip();
    held += chars.limit();
    if (held > longest) {
      throw new InvalidFormatException(
          "line " + (lineEnds + 1) + ": The XML takes " + SizeLimit.exceeded());
    }
    for (int i = 0; i < chars.limit(); i++) {
      char c = chars.get(i);
      lineEnds += c == '\n' ? 1 : 0;
      started |= c != Chars.BYTE_ORDER_MARK && !Chars.isWhitespace(c);
      if (!started) {
        skippedLines = lineEnds;
        chars.position(i + 1);
      }
    }
    return more;
  }

  /** The stream stays the caller's to close. */
  @Override
  public void close() {}
}
