package opennlp.tools.util.normalizer;

/** Shrinks runs of whitespace to a space and those of one character to two, and trims the text. */
public final class ShrinkCharSequenceNormalizer extends DraftNormalizer {
  private static final long serialVersionUID = 1;
  private static final ShrinkCharSequenceNormalizer INSTANCE = new ShrinkCharSequenceNormalizer();

  public ShrinkCharSequenceNormalizer() {}

  public static ShrinkCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  void rewrite(Draft text) {
    shrinkSpaces(text);
    shrinkRepeats(text);
    trim(text);
  }

  /** {@code \s{2,}} becomes a space. */
  private static void shrinkSpaces(Draft text) {
    for (int i = findTwoSpaces(text, 0); i < text.length; ) {
      i = findTwoSpaces(text, text.blank(i, AsciiSet.WHITESPACE.skip(text, i)));
    }
    text.endPass();
  }

  private static int findTwoSpaces(Draft text, int from) {
    char[] chars = text.chars;
    for (int i = from; i < text.length; i++) {
      if ((AsciiSet.WHITESPACE.bit(chars[i]) & AsciiSet.WHITESPACE.bit(chars[i + 1])) != 0) {
        return i;
      }
    }
    return text.length;
  }

  /** {@code (?i)(.)\1{2,}} becomes {@code $1$1}. */
  private static void shrinkRepeats(Draft text) {
    for (int i = findSuspect(text, 0); i < text.length; ) {
      int c = text.codePointAt(i);
      int size = Character.charCount(c);
      int end = i + size;
      while (end < text.length && AsciiSet.fold(text.codePointAt(end)) == AsciiSet.fold(c)) {
        end += size;
      }
      if (end - i >= 3 * size && "\n\r\u0085\u2028\u2029".indexOf(c) < 0) {
        text.replace(i, end, Character.toString(c).repeat(2));
      }
      i = findSuspect(text, end);
    }
    text.endPass();
  }

  /** Three characters that are equal but for the bit of ASCII case, or a surrogate. */
  private static int findSuspect(Draft text, int from) {
    char[] chars = text.chars;
    for (int i = from; i < text.length; i++) {
      if ((((chars[i] ^ chars[i + 1]) | (chars[i] ^ chars[i + 2])) & ~0x20) == 0
          || chars[i] >= Character.MIN_SURROGATE) {
        return i;
      }
    }
    return text.length;
  }

  private static void trim(Draft text) {
    int start = 0;
    int end = text.length;
    while (start < end && text.chars[start] <= ' ') {
      start++;
    }
    while (start < end && text.chars[end - 1] <= ' ') {
      end--;
    }
    text.replace(0, start, "");
    text.replace(end, text.length, "");
    text.endPass();
  }
}
