package opennlp.tools.util.normalizer;

/** Replaces each run of ASCII digits by a space. */
public final class NumberCharSequenceNormalizer extends DraftNormalizer {
  private static final long serialVersionUID = 1;
  private static final NumberCharSequenceNormalizer INSTANCE = new NumberCharSequenceNormalizer();
  private static final AsciiSet DIGIT = new AsciiSet(AsciiSet.DIGITS);

  public NumberCharSequenceNormalizer() {}

  public static NumberCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  void rewrite(Draft text) {
    for (int i = DIGIT.find(text, 0); i < text.length; ) {
      i = DIGIT.find(text, text.blank(i, DIGIT.skip(text, i)));
    }
    text.endPass();
  }
}
