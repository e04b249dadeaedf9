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
    Draft draft = new Draft(text.toString());
    for (CharSequenceNormalizer normalizer : normalizers) {
      if (normalizer instanceof DraftNormalizer ours) {
        ours.rewrite(draft);
      } else {
        draft = new Draft(normalizer.normalize(draft.toString()).toString());
      }
    }
    return draft.toString();
  }
}
