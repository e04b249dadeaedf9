package opennlp.tools.langdetect;

import opennlp.engine.container.Extensions;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.normalizer.EmojiCharSequenceNormalizer;
import opennlp.tools.util.normalizer.NumberCharSequenceNormalizer;
import opennlp.tools.util.normalizer.ShrinkCharSequenceNormalizer;
import opennlp.tools.util.normalizer.TwitterCharSequenceNormalizer;
import opennlp.tools.util.normalizer.UrlCharSequenceNormalizer;
import org.jspecify.annotations.Nullable;

/** The features of a language model. Extend it for other n-gram sizes, normalizers or features. */
public class LanguageDetectorFactory extends BaseToolFactory {
  public LanguageDetectorFactory() {}

  /** A factory of the named subclass, or of this class for null. */
  public static LanguageDetectorFactory create(@Nullable String subclassName)
      throws InvalidFormatException {
    return Extensions.createOrDefault(LanguageDetectorFactory.class, subclassName);
  }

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
