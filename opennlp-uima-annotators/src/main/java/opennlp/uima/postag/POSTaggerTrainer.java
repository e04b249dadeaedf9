package opennlp.uima.postag;

import java.io.IOException;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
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

/** Trains a part-of-speech tagger. Each sentence whose tokens all have a tag is a sample. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "POSTaggerTrainer", description = "Trains a part-of-speech tagger.")
@TypeCapability(inputs = {Names.SENTENCE, Names.TOKEN, Names.POS})
public class POSTaggerTrainer extends TokenTrainer<POSSample> {
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_TAG_DICTIONARY_NAME = "opennlp.uima.TagDictionaryName";
  public static final String PARAM_TAG_DICTIONARY_CUTOFF =
      "opennlp.uima.postag.TagDictionaryCutoff";
  public static final String PARAM_FEATURE_GENERATOR_FILE = TrainerNames.FEATURES;
  public static final String PARAM_FEATURE_GENERATOR_RESOURCES = TrainerNames.RESOURCES;
  public static final String PARAM_FACTORY = TrainerNames.FACTORY;

  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      defaultValue = Names.DEFAULT_POS_FEATURE,
      description = TrainerNames.ABOUT_TAGS)
  private String posFeature;

  @ConfigurationParameter(
      name = PARAM_TAG_DICTIONARY_NAME,
      mandatory = false,
      description =
          "An XML dictionary of the tags that each word may take: a file, or a resource key.")
  private @Nullable String dictionaryName;

  @ConfigurationParameter(
      name = PARAM_TAG_DICTIONARY_CUTOFF,
      mandatory = false,
      description = "Adds the words that occur this often in the samples to the tag dictionary.")
  private @Nullable Integer dictionaryCutoff;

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

  private LabelLayer tags;

  public POSTaggerTrainer() {
    super(SampleFormat.TAGS, "tagged tokens inside sentences");
  }

  @Override
  protected Learner<POSSample> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    TrainingFiles.Features features = files.features(featuresFile, resourcesFolder);
    // A factory for each run, since its dictionary learns from the samples.
    return samples -> {
      POSTaggerFactory factory =
          POSTaggerFactory.create(factoryName, features.descriptor(), features.resources(), null);
      if (dictionaryName != null) {
        factory.setTagDictionary(
            files.tagDictionary(PARAM_TAG_DICTIONARY_NAME, dictionaryName, factory));
      }
      if (dictionaryCutoff != null) {
        factory.extendTagDictionary(samples, dictionaryCutoff);
        samples.reset();
      }
      return POSTaggerME.train(language(), samples, parameters, factory);
    };
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    tags = layout.tags(token, posFeature);
  }

  @Override
  protected void collect(CAS cas, Batch<POSSample> batch) {
    for (TokenSequence sentence : sentences(cas)) {
      String[] values = tags(sentence, tags, batch);
      if (values != null) {
        batch.add(new POSSample(sentence.words(), values));
      }
    }
  }
}
