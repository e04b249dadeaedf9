package opennlp.uima.internal.training;

import opennlp.uima.internal.Names;
import org.apache.uima.fit.descriptor.ConfigurationParameter;

/** Base of the trainers that read sentences of one language. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT.
public abstract class SentenceTrainer<S> extends Trainer<S> {
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_SENTENCE_TYPE = Names.SENTENCE_TYPE;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = TrainerNames.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_SENTENCE_TYPE,
      defaultValue = Names.SENTENCE,
      description = "The type of the sentences.")
  private String sentenceTypeName;

  protected SentenceTrainer(SampleFormat<S> format, String needs) {
    super(format, needs);
  }

  protected final String language() {
    return language;
  }

  protected final String sentenceTypeName() {
    return sentenceTypeName;
  }
}
