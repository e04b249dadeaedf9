package opennlp.uima.namefind;

import java.io.IOException;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.NameParameters;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.training.Batch;
import opennlp.uima.internal.training.FlatSpans;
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

/** Trains a name finder. Each sentence that has a token is a sample, and each CAS a document. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "NameFinderTrainer", description = "Trains a name finder.")
@TypeCapability(
    inputs = {
      Names.SENTENCE,
      Names.TOKEN,
      Names.PERSON,
      Names.ORGANIZATION,
      Names.LOCATION,
      Names.DATE,
      Names.TIME,
      Names.MONEY,
      Names.PERCENTAGE,
      Names.NAME
    })
public class NameFinderTrainer extends TokenTrainer<NameSample> {
  public static final String PARAM_NAME_TYPE = Names.NAME_TYPE;
  public static final String PARAM_NAME_TYPE_MAP = Names.NAME_TYPE_MAP;
  public static final String PARAM_LABEL_FEATURE = Names.NAME_LABEL_FEATURE;
  public static final String PARAM_SEQUENCE_CODEC = "opennlp.uima.namefind.SequenceCodec";
  public static final String PARAM_FEATURE_GENERATOR_FILE = TrainerNames.FEATURES;
  public static final String PARAM_FEATURE_GENERATOR_RESOURCES = TrainerNames.RESOURCES;
  public static final String PARAM_FACTORY = TrainerNames.FACTORY;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE,
      mandatory = false,
      description =
          "A type of names that the map lacks. With neither parameter, all the suite's types of names are read.")
  private @Nullable String nameType;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE_MAP,
      mandatory = false,
      description =
          "The types of the names, each after its label, as in person:my.Person,location:my.Place.")
  private @Nullable String nameTypeMap;

  @ConfigurationParameter(
      name = PARAM_LABEL_FEATURE,
      mandatory = false,
      description = "The String feature of a name that holds its label.")
  private @Nullable String labelFeature;

  @ConfigurationParameter(
      name = PARAM_SEQUENCE_CODEC,
      mandatory = false,
      description =
          "How names become labels of tokens: BIO, BILOU or a class. Unset means BIO, and BILOU for a CRF.")
  private @Nullable String codec;

  @ConfigurationParameter(
      name = PARAM_FEATURE_GENERATOR_FILE,
      mandatory = false,
      description = TrainerNames.ABOUT_FEATURES)
  private @Nullable String featuresFile;

  @ConfigurationParameter(
      name = PARAM_FEATURE_GENERATOR_RESOURCES,
      mandatory = false,
      description = TrainerNames.ABOUT_RESOURCES)
  private @Nullable String resourcesFolder;

  @ConfigurationParameter(
      name = PARAM_FACTORY,
      mandatory = false,
      description = TrainerNames.ABOUT_FACTORY)
  private @Nullable String factoryName;

  private SpanLayer names;

  public NameFinderTrainer() {
    super(SampleFormat.NAMES, "names on tokens inside sentences");
  }

  @Override
  protected Learner<NameSample> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    TrainingFiles.Features features = files.features(featuresFile, resourcesFolder);
    TokenNameFinderFactory factory =
        TokenNameFinderFactory.create(
            factoryName,
            features.descriptor(),
            features.resources(),
            codec == null ? null : TokenNameFinderFactory.instantiateSequenceCodec(codec));
    return samples -> NameFinderME.train(language(), null, samples, parameters, factory);
  }

  @Override
  protected TrainingParameters formerSettings() {
    return TrainingParameters.defaultParams();
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    names =
        layout.names(
            NameParameters.of(
                nameType, nameTypeMap, labelFeature, null, getUimaContext().getLogger()),
            null);
  }

  @Override
  protected void collect(CAS cas, Batch<NameSample> batch) {
    FlatSpans spans = new FlatSpans(cas, names, "names", batch);
    boolean first = true;
    for (TokenSequence sentence : sentences(cas)) {
      batch.add(new NameSample(sentence.words(), spans.in(sentence), first));
      first = false;
    }
    spans.finish();
  }

  @Override
  protected boolean showsLayer(NameSample sample) {
    return sample.getNames().length > 0;
  }
}
