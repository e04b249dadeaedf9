package opennlp.tools.lemmatizer;

import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.SequenceValidator;

/** The features of a lemmatizer model. Extend it to supply your own. */
public class LemmatizerFactory extends BaseToolFactory {
  static final SequenceValidator<String> ANY_SCRIPT = (index, tokens, previous, script) -> true;

  public LemmatizerFactory() {}

  public LemmatizerContextGenerator getContextGenerator() {
    return new LemmaFeatures();
  }

  public SequenceValidator<String> getSequenceValidator() {
    return ANY_SCRIPT;
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {}
}
