package opennlp.tools.util.normalizer;

/**
 * Replaces each run of emoji by a space. As models were trained with it, that also takes hyphens,
 * and all else from U+D83C to U+10FC00.
 */
public final class EmojiCharSequenceNormalizer implements CharSequenceNormalizer {
  private static final long serialVersionUID = 1;
  private static final EmojiCharSequenceNormalizer INSTANCE = new EmojiCharSequenceNormalizer();

  public EmojiCharSequenceNormalizer() {}

  public static EmojiCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  public CharSequence normalize(CharSequence input) {
    String text = input.toString();
    Rewrite rewrite = new Rewrite(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '-' || c >= Character.MIN_SURROGATE) {
        int end = i;
        while (end < text.length() && isDropped(text.codePointAt(end))) {
          end = text.offsetByCodePoints(end, 1);
        }
        i = (end > i ? rewrite.blank(i, end) : text.offsetByCodePoints(i, 1)) - 1;
      }
    }
    return rewrite.result();
  }

  private static boolean isDropped(int c) {
    return c == '-' || (c >= 0xD83C && c <= 0x10FC00);
  }
}
