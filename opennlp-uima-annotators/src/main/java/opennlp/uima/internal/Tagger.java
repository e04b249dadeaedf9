package opennlp.uima.internal;

import java.io.IOException;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.uima.postag.POSModelResource;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Base of the annotators that tag parts of speech. They differ in their defaults. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT, initialize and resolve.
public abstract class Tagger extends SentenceAnnotator {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;
  public static final String PARAM_BEAM_SIZE = Names.BEAM_SIZE;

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

  @ConfigurationParameter(
      name = PARAM_BEAM_SIZE,
      mandatory = false,
      description =
          "How many tag sequences are followed at a time. Unset means as many as the model says. It changes nothing for a CRF, or for a model whose features ignore earlier tags.")
  private @Nullable Integer beamSize;

  private final ModelSlot<POSModel> slot;
  private POSTaggerME tagger;
  private LabelLayer tags;
  private @Nullable Feature probability;

  protected Tagger(ModelSlot<POSModel> slot) {
    this.slot = slot;
  }

  /** Names the feature that receives the tags. */
  protected abstract String tagFeature();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    POSModel chosen = model == null ? SharedModels.get(slot, language, context) : model.getModel();
    try {
      tagger = new POSTaggerME(beamSize == null ? chosen : chosen.withBeamSize(beamSize));
    } catch (IOException e) {
      throw Failures.wrongParameter(PARAM_BEAM_SIZE, beamSize, String.valueOf(e.getMessage()), e);
    }
    SharedModels.of(context)
        .addTagger(tagFeature(), SharedModels.name(model, slot, language, context));
  }

  @Override
  protected final void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    tags = layout.tags(token, tagFeature());
    probability = layout.schema().probability(token, probabilityFeature);
  }

  @Override
  protected final void annotate(CAS cas, Iterable<TokenSequence> sentences) {
    for (TokenSequence sentence : sentences) {
      if (probability == null) {
        sentence.write(tags, tagger.tag(sentence.words()));
      } else {
        sentence.write(tags, tagger.tagWithProbs(sentence.words()), probability);
      }
    }
    tags.finish(cas);
  }
}
