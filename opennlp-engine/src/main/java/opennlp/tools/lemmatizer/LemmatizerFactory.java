package opennlp.tools.lemmatizer;

import opennlp.engine.container.Extensions;
import opennlp.engine.template.Transitions;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.SequenceValidator;
import org.jspecify.annotations.Nullable;

/** The features of a lemmatizer model. Extend it to supply your own. */
public class LemmatizerFactory extends BaseToolFactory {
  static final SequenceValidator<String> ANY_SCRIPT = new Transitions<>((last, next) -> true);

  public LemmatizerFactory() {}

  /** A factory of the named subclass, or of this class for null. */
  public static LemmatizerFactory create(@Nullable String subclassName)
      throws InvalidFormatException {
    return Extensions.createOrDefault(LemmatizerFactory.class, subclassName);
  }

  public LemmatizerContextGenerator getContextGenerator() {
    return new LemmaFeatures();
  }

  public SequenceValidator<String> getSequenceValidator() {
    return ANY_SCRIPT;
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {}
}
