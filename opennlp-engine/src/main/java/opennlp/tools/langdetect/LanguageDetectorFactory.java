package opennlp.tools.langdetect;

import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.normalizer.EmojiCharSequenceNormalizer;
import opennlp.tools.util.normalizer.NumberCharSequenceNormalizer;
import opennlp.tools.util.normalizer.ShrinkCharSequenceNormalizer;
import opennlp.tools.util.normalizer.TwitterCharSequenceNormalizer;
import opennlp.tools.util.normalizer.UrlCharSequenceNormalizer;

/** The features of a language model. Extend it for other n-gram sizes, normalizers or features. */
public class LanguageDetectorFactory extends BaseToolFactory {
  public LanguageDetectorFactory() {}

  public LanguageDetectorContextGenerator getContextGenerator() {
    return new DefaultLanguageDetectorContextGenerator(
        1,
        3,
        EmojiCharSequenceNormalizer.getInstance(),
        UrlCharSequenceNormalizer.getInstance(),
        TwitterCharSequenceNormalizer.getInstance(),
        NumberCharSequenceNormalizer.getInstance(),
        ShrinkCharSequenceNormalizer.getInstance());
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {}
}
