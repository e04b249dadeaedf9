package opennlp.engine.linear;

import java.nio.ByteBuffer;
import java.util.Arrays;
import opennlp.engine.hash.TextHash;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;

/** A cursor over the bytes of a stored classifier, which checks each count against what remains. */
final class ClassifierBytes {
  /** A string that starts with this goes on with the number of strings that make up its value. */
  static final String CHUNK_MARKER = "CHUNKED-MODEL-PARAMS:";

  private static final int MAX_COUNT = 10_000_000;

  /** Far above any trained weight, and low enough that sums of floats stay finite. */
  private static final double MAX_WEIGHT = 1e20;

  private final byte[] bytes;
  private final ByteBuffer numbers;
  private int position;
  private char[] chars = new char[64];
  private int length;

  ClassifierBytes(byte[] bytes) {
    this.bytes = bytes;
    numbers = ByteBuffer.wrap(bytes);
  }

  int position() {
    return position;
  }

  void seek(int position) {
    this.position = position;
  }

  int remaining() {
    return bytes.length - position;
  }

  /** The number of strings that follow. */
  int count(String what) throws InvalidFormatException {
    int count = (int) number(Integer.BYTES);
    if (count < 0 || count > remaining() / 2) {
      throw damaged(
          "claims "
              + Integer.toUnsignedString(count)
              + " "
              + what
              + ", but only "
              + remaining()
              + " bytes follow");
    }
    if (count > MAX_COUNT) {
      throw new InvalidFormatException(
          "The classifier has "
              + count
              + " "
              + what
              + "; the limit is "
              + MAX_COUNT
              + ". Train it with a higher cutoff.");
    }
    return count;
  }

  long number(int size) throws InvalidFormatException {
    require(size);
    long value = 0;
    for (int i = 0; i < size; i++) {
      value = value << 8 | (bytes[position++] & 0xFF);
    }
    return value;
  }

  double weight() throws InvalidFormatException {
    require(Double.BYTES);
    double weight = numbers.getDouble(position);
    position += Double.BYTES;
    if (!(Math.abs(weight) <= MAX_WEIGHT)) {
      throw damaged("has a weight of " + weight);
    }
    return weight;
  }

  String string() throws InvalidFormatException {
    readString();
    return new String(chars, 0, length);
  }

  /** Reads a string and returns its hash. */
  long hashOfString() throws InvalidFormatException {
    int start = position;
    length = (int) number(Short.BYTES);
    require(length);
    long ascii = TextHash.EMPTY;
    int all = 0;
    for (int i = position; i < position + length; i++) {
      ascii = TextHash.extend(ascii, bytes[i]);
      all |= bytes[i];
    }
    if (all >= 0 && (length < CHUNK_MARKER.length() || bytes[position] != 'C')) {
      position += length;
      return ascii;
    }
    position = start;
    readString();
    long hash = TextHash.EMPTY;
    for (int i = 0; i < length; i++) {
      hash = TextHash.extend(hash, chars[i]);
    }
    return hash;
  }

  /** The length of the string that was read last. */
  int stringLength() {
    return length;
  }

  /** Reads a string of decimal numbers with spaces between them. */
  int[] numbers() throws InvalidFormatException {
    readString();
    return parseNumbers(0);
  }

  private int[] parseNumbers(int from) throws InvalidFormatException {
    int[] numbers = new int[(length - from + 1) / 2];
    int count = 0;
    for (int i = from; i < length; i++) {
      char c = chars[i];
      if (c == ' ') {
        continue;
      }
      count += i == from || chars[i - 1] == ' ' ? 1 : 0;
      if (c < '0' || c > '9' || numbers[count - 1] > MAX_COUNT) {
        throw damaged("has " + Chars.quote(new String(chars, 0, length)) + " where numbers belong");
      }
      numbers[count - 1] = 10 * numbers[count - 1] + (c - '0');
    }
    if (count == 0) {
      throw damaged("has an empty list of numbers");
    }
    return Arrays.copyOf(numbers, count);
  }

  private void readString() throws InvalidFormatException {
    length = 0;
    appendChunk();
    if (length >= CHUNK_MARKER.length()
        && chars[0] == 'C'
        && new String(chars, 0, length).startsWith(CHUNK_MARKER)) {
      int chunks = parseNumbers(CHUNK_MARKER.length())[0];
      length = 0;
      for (int i = 0; i < chunks; i++) {
        appendChunk();
      }
    }
  }

  /** Decodes a length and that many bytes of modified UTF-8. */
  private void appendChunk() throws InvalidFormatException {
    int size = (int) number(Short.BYTES);
    require(size);
    if (length + size > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(2 * chars.length, length + size));
    }
    int end = position + size;
    while (position < end) {
      int c = bytes[position++];
      if (c < 0) {
        int more = (c & 0xE0) == 0xC0 ? 1 : 2;
        if ((more == 2 && (c & 0xF0) != 0xE0) || position + more > end) {
          throw damaged("has a name that is not UTF-8");
        }
        for (c &= 0x3F >> more; more > 0; more--) {
          c = c << 6 | (bytes[position++] & 0x3F);
        }
      }
      chars[length++] = (char) c;
    }
  }

  void require(long size) throws InvalidFormatException {
    if (size > remaining()) {
      throw damaged("ends too early");
    }
  }

  InvalidFormatException damaged(String how) {
    return new InvalidFormatException(
        "The classifier "
            + how
            + " (at byte "
            + position
            + "). It is damaged: copy or train it again.");
  }
}
