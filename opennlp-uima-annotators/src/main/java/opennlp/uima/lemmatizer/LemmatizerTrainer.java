package opennlp.uima.lemmatizer;

import java.io.IOException;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.LabelLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.training.Batch;
import opennlp.uima.internal.training.SampleFormat;
import opennlp.uima.internal.training.TokenTrainer;
import opennlp.uima.internal.training.TrainerNames;
import opennlp.uima.internal.training.TrainingFiles;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/** Trains a lemmatizer. Each tagged sentence that has a lemma is a sample. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "LemmatizerTrainer", description = "Trains a lemmatizer.")
@TypeCapability(inputs = {Names.SENTENCE, Names.TOKEN, Names.POS, Names.LEMMA})
public class LemmatizerTrainer extends TokenTrainer<LemmaSample> {
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_LEMMA_FEATURE = Names.LEMMA_FEATURE;
  public static final String PARAM_FACTORY = TrainerNames.FACTORY;

  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      defaultValue = Names.DEFAULT_POS_FEATURE,
      description = TrainerNames.ABOUT_TAGS)
  private String posFeature;

  @ConfigurationParameter(
      name = PARAM_LEMMA_FEATURE,
      defaultValue = Names.DEFAULT_LEMMA_FEATURE,
      description = "The String feature of a token that holds its lemma.")
  private String lemmaFeature;

  @ConfigurationParameter(
      name = PARAM_FACTORY,
      mandatory = false,
      description = TrainerNames.ABOUT_FACTORY)
  private @Nullable String factoryName;

  private LabelLayer tags;
  private LabelLayer lemmas;

  public LemmatizerTrainer() {
    super(SampleFormat.LEMMAS, "tokens with tags and lemmas inside sentences");
  }

  @Override
  protected Learner<LemmaSample> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    LemmatizerFactory factory = LemmatizerFactory.create(factoryName);
    return samples -> LemmatizerME.train(language(), samples, parameters, factory);
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    tags = layout.tags(token, posFeature);
    lemmas = layout.lemmas(token, lemmaFeature);
  }

  @Override
  protected void collect(CAS cas, Batch<LemmaSample> batch) {
    for (TokenSequence sentence : sentences(cas)) {
      String[] values = new String[sentence.words().length];
      boolean any = false;
      for (int i = 0; i < values.length; i++) {
        String lemma = lemmas.read(sentence.token(i));
        any |= lemma != null;
        // As in CoNLL-U. The annotator takes this lemma for no answer.
        values[i] = lemma == null || lemma.isEmpty() ? "_" : lemma;
      }
      String[] tagged = any ? tags(sentence, tags, batch) : null;
      if (tagged != null) {
        batch.add(new LemmaSample(sentence.words(), tagged, values));
      } else if (!any) {
        batch.leaveOut("sentences without lemmas", sentence);
      }
    }
  }
}
