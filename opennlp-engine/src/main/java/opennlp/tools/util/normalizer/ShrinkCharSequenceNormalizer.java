package opennlp.tools.util.normalizer;

/** Shrinks runs of whitespace to a space and those of one character to two, and trims the text. */
public final class ShrinkCharSequenceNormalizer implements CharSequenceNormalizer {
  private static final long serialVersionUID = 1;
  private static final ShrinkCharSequenceNormalizer INSTANCE = new ShrinkCharSequenceNormalizer();

  public ShrinkCharSequenceNormalizer() {}

  public static ShrinkCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  public CharSequence normalize(CharSequence text) {
    return withShortRepeats(withSingleSpaces(text.toString())).trim();
  }

  /** {@code \s{2,}} becomes a space. */
  private static String withSingleSpaces(String text) {
    Rewrite rewrite = new Rewrite(text);
    for (int i = 0; i < text.length() - 1; i++) {
      // One test for both characters: a branch on every space would be mispredicted.
      if (Math.max(text.charAt(i), text.charAt(i + 1)) <= ' ') {
        int end = AsciiSet.WHITESPACE.skip(text, i);
        i = end > i + 1 ? rewrite.blank(i, end) : i;
      }
    }
    return rewrite.result();
  }

  /** {@code (?i)(.)\1{2,}} becomes {@code $1$1}. */
  private static String withShortRepeats(String text) {
    Rewrite rewrite = new Rewrite(text);
    for (int i = 0; i < text.length() - 2; i++) {
      char first = text.charAt(i);
      if (((first ^ text.charAt(i + 2)) & ~0x20) != 0) {
        continue;
      }
      int c = text.codePointAt(i);
      int size = Character.charCount(c);
      int end = i + size;
      while (end < text.length() && AsciiSet.fold(text.codePointAt(end)) == AsciiSet.fold(c)) {
        end += size;
      }
      if (end - i >= 3 * size && "\n\r\u0085\u2028\u2029".indexOf(c) < 0) {
        rewrite.replace(i, end).appendCodePoint(c).appendCodePoint(c);
      }
      i = end - 1;
    }
    return rewrite.result();
  }
}
