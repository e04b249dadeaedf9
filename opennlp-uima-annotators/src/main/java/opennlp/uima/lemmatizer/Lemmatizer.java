package opennlp.uima.lemmatizer;

import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.uima.internal.LabelLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LemmaLabeler;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.internal.TagCheck;
import opennlp.uima.internal.TokenSequence;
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

/** Finds lemmas with a statistical model, which must know the tagger's tag set. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and initialize.
@ResourceMetaData(name = "Lemmatizer", description = "Finds lemmas with a statistical model.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN, Names.POS},
    outputs = Names.LEMMA)
public class Lemmatizer extends LemmaLabeler {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;

  @ExternalResource(key = RES_MODEL, mandatory = false, description = "The lemmatizer model.")
  private @Nullable LemmatizerModelResource model;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = Names.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description = "The Double feature of a token that receives the probability of its lemma.")
  private @Nullable String probabilityFeature;

  private LemmatizerME lemmatizer;
  private TagCheck tagCheck;
  private @Nullable Feature probability;

  public Lemmatizer() {
    super("_");
  }

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    LemmatizerModel chosen =
        model == null ? SharedModels.get(ModelSlot.LEMMAS, language, context) : model.getModel();
    lemmatizer = new LemmatizerME(chosen);
    tagCheck =
        new TagCheck(
            SharedModels.name(model, ModelSlot.LEMMAS, language, context),
            lemmatizer::lemmatizeWithProbs,
            context);
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    super.resolve(layout, token);
    probability = layout.schema().probability(token, probabilityFeature);
  }

  @Override
  protected void lemmatize(TokenSequence sentence, String[] tags, LabelLayer lemmas)
      throws AnalysisEngineProcessException {
    tagCheck.check(tags, posFeatureName());
    if (probability == null) {
      sentence.write(lemmas, lemmatizer.lemmatize(sentence.words(), tags));
    } else {
      sentence.write(lemmas, lemmatizer.lemmatizeWithProbs(sentence.words(), tags), probability);
    }
  }
}
