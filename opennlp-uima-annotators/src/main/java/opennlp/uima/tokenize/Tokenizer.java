package opennlp.uima.tokenize;

import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.Span;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SharedModels;
import org.apache.uima.UimaContext;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Finds tokens with a statistical model. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and initialize.
@ResourceMetaData(name = "Tokenizer", description = "Finds tokens with a statistical model.")
@TypeCapability(inputs = Names.SENTENCE, outputs = Names.TOKEN)
public class Tokenizer extends AbstractTokenizer {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;

  @ExternalResource(key = RES_MODEL, mandatory = false, description = "The tokenizer model.")
  private @Nullable TokenizerModelResource model;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = Names.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description =
          "The Double feature of a token that receives the probability of its boundaries.")
  private @Nullable String probabilityFeature;

  private TokenizerME tokenizer;

  public Tokenizer() {
    super("Tokenizer");
  }

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    TokenizerModel chosen =
        model == null ? SharedModels.get(ModelSlot.TOKENS, language, context) : model.getModel();
    tokenizer = new TokenizerME(chosen);
  }

  @Override
  @Nullable String probabilityFeature() {
    return probabilityFeature;
  }

  @Override
  protected Span[] tokenize(CAS cas, AnnotationFS sentence) {
    String text = sentence.getCoveredText();
    return probabilityFeature == null
        ? tokenizer.tokenizePos(text)
        : tokenizer.tokenizePosWithProbs(text);
  }
}
