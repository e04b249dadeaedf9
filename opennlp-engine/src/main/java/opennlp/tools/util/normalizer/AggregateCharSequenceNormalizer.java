package opennlp.tools.util.normalizer;

/** Applies several normalizers in turn. */
public final class AggregateCharSequenceNormalizer implements CharSequenceNormalizer {
  private static final long serialVersionUID = 1;

  private final CharSequenceNormalizer[] normalizers;

  public AggregateCharSequenceNormalizer(CharSequenceNormalizer... normalizers) {
    this.normalizers = normalizers.clone();
  }

  @Override
  public CharSequence normalize(CharSequence text) {
    CharSequence normalized = text;
    for (CharSequenceNormalizer normalizer : normalizers) {
      normalized = normalizer.normalize(normalized);
    }
    return normalized;
  }
}
