package opennlp.tools.doccat;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;

/** Each token as it is: {@code bow=Dogs}. */
public final class BagOfWordsFeatureGenerator extends CompiledGenerator {
  private static final Part WORD = new Part("bow=");
  private static final String LETTERS_ONLY = "letters";

  private final boolean lettersOnly;

  public BagOfWordsFeatureGenerator() {
    this(false);
  }

  /** Can leave out the tokens that have anything but letters. */
  public BagOfWordsFeatureGenerator(boolean lettersOnly) {
    this.lettersOnly = lettersOnly;
  }

  @Override
  void write(FeatureBuffer out, String[] text) {
    for (String token : text) {
      if (!lettersOnly || token.codePoints().allMatch(Character::isLetter)) {
        out.start(WORD).add(token).end();
      }
    }
  }

  @Override
  String options() {
    return lettersOnly ? LETTERS_ONLY : "";
  }

  @Override
  FeatureGenerator withOptions(String options) {
    return new BagOfWordsFeatureGenerator(options.equals(LETTERS_ONLY));
  }
}
