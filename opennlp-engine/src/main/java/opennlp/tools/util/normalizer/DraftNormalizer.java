package opennlp.tools.util.normalizer;

/** The base of our normalizers. In a row, they share one copy of the text. */
abstract class DraftNormalizer implements CharSequenceNormalizer {
  private static final long serialVersionUID = 1;

  abstract void rewrite(Draft text);

  @Override
  public CharSequence normalize(CharSequence text) {
    Draft draft = new Draft(text.toString());
    rewrite(draft);
    return draft.toString();
  }
}
