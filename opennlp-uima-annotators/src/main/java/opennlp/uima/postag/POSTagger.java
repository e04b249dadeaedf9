package opennlp.uima.postag;

import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Schema;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.internal.TokenLabeler;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.util.LabelLayer;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Gives each token of a sentence its part-of-speech tag, in the model's own tag set. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT, initialize and resolve.
@ResourceMetaData(name = "POSTagger", description = "Tags each token with its part of speech.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = Names.POS)
public final class POSTagger extends TokenLabeler {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;

  private static final String BEAM_SIZE = "opennlp.uima.BeamSize";

  @ExternalResource(key = RES_MODEL, mandatory = false, description = "The part-of-speech model.")
  private @Nullable POSModelResource model;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = Names.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description = "The Double feature of a token that receives the probability of its tag.")
  private @Nullable String probabilityFeature;

  private POSTaggerME tagger;
  private LabelLayer tags;
  private @Nullable Feature probability;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    POSModel chosen =
        model == null ? SharedModels.official(POSModel.class, language, context) : model.getModel();
    tagger = new POSTaggerME(chosen);
    // Apache OpenNLP accepts this parameter and ignores it. Honouring it would change its answers.
    if (context.getConfigParameterValue(BEAM_SIZE) != null) {
      getLogger().warn(BEAM_SIZE + " has no effect: the tagger uses the beam size of its model.");
    }
  }

  @Override
  protected void resolve(Schema schema, Type token, LabelLayer tags)
      throws AnalysisEngineProcessException {
    this.tags = tags;
    probability = schema.probability(token, probabilityFeature);
  }

  @Override
  protected void label(TokenSequence sentence) {
    if (probability == null) {
      sentence.write(tags, tagger.tag(sentence.words()));
    } else {
      sentence.write(tags, tagger.tagWithProbs(sentence.words()), probability);
    }
  }
}
