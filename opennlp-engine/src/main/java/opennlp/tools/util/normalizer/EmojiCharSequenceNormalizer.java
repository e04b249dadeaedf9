package opennlp.tools.util.normalizer;

/**
 * Replaces each run of emoji by a space. As models were trained with it, that also takes hyphens,
 * and all else from U+D83C to U+10FC00.
 */
public final class EmojiCharSequenceNormalizer extends DraftNormalizer {
  private static final long serialVersionUID = 1;
  private static final EmojiCharSequenceNormalizer INSTANCE = new EmojiCharSequenceNormalizer();

  public EmojiCharSequenceNormalizer() {}

  public static EmojiCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  void rewrite(Draft text) {
    for (int i = findSuspect(text, 0); i < text.length; ) {
      int end = i;
      while (isDropped(text.codePointAt(end))) {
        end += Character.charCount(text.codePointAt(end));
      }
      i =
          findSuspect(
              text, end > i ? text.blank(i, end) : i + Character.charCount(text.codePointAt(i)));
    }
    text.endPass();
  }

  private static int findSuspect(Draft text, int from) {
    char[] chars = text.chars;
    for (int i = from; i < text.length; i++) {
      if (chars[i] == '-' || chars[i] >= Character.MIN_SURROGATE) {
        return i;
      }
    }
    return text.length;
  }

  private static boolean isDropped(int c) {
    return c == '-' || (c >= 0xD83C && c <= 0x10FC00);
  }
}
