package opennlp.tools.util.featuregen;

import opennlp.engine.template.CommonFeatures;
import opennlp.engine.template.Template;

/** The prefixes of a token up to a length: {@code pre=D}, {@code pre=Do}. */
public final class PrefixFeatureGenerator extends TemplateGenerator {
  public static final int DEFAULT_MAX_LENGTH = 4;

  public PrefixFeatureGenerator() {
    this(DEFAULT_MAX_LENGTH);
  }

  public PrefixFeatureGenerator(int length) {
    super(
        Template.ofWord(
            (out, word) -> CommonFeatures.prefixes(out, word, 1, Math.min(length, word.length()))));
  }
}
