package opennlp.tools.util.featuregen;

import opennlp.engine.template.CommonFeatures;
import opennlp.engine.template.Template;

/** The suffixes of a token up to a length: {@code suf=s}, {@code suf=gs}. */
public final class SuffixFeatureGenerator extends TemplateGenerator {
  public static final int DEFAULT_MAX_LENGTH = 4;

  public SuffixFeatureGenerator() {
    this(DEFAULT_MAX_LENGTH);
  }

  public SuffixFeatureGenerator(int length) {
    super(
        Template.ofWord(
            (out, word) -> CommonFeatures.suffixes(out, word, 1, Math.min(length, word.length()))));
  }
}
