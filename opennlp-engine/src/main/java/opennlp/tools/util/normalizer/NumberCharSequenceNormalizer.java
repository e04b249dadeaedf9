package opennlp.tools.util.normalizer;

/** Replaces each run of ASCII digits by a space. */
public final class NumberCharSequenceNormalizer implements CharSequenceNormalizer {
  private static final long serialVersionUID = 1;
  private static final NumberCharSequenceNormalizer INSTANCE = new NumberCharSequenceNormalizer();
  private static final AsciiSet DIGIT = new AsciiSet(AsciiSet.DIGITS);

  public NumberCharSequenceNormalizer() {}

  public static NumberCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  public CharSequence normalize(CharSequence input) {
    String text = input.toString();
    Rewrite rewrite = new Rewrite(text);
    for (int i = DIGIT.find(text, 0); i < text.length(); ) {
      i = DIGIT.find(text, rewrite.blank(i, DIGIT.skip(text, i)));
    }
    return rewrite.result();
  }
}
