package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;
import opennlp.engine.text.Chars;

/** The distinct character n-grams of the lower-case token: {@code ng=yo}. */
public final class CharacterNgramFeatureGenerator extends TemplateGenerator {
  private static final Part NGRAM = new Part("ng=");

  /** Lengths 2 to 5. */
  public CharacterNgramFeatureGenerator() {
    this(2, 5);
  }

  public CharacterNgramFeatureGenerator(int minLength, int maxLength) {
    super(
        Template.ofWord(
            (out, word) -> out.distinctNgrams(NGRAM, Chars.lower(word), minLength, maxLength)));
    if (minLength < 1 || maxLength < minLength) {
      throw new IllegalArgumentException(
          "N-grams need 1 <= min <= max, but got " + minLength + " and " + maxLength + ".");
    }
  }
}
