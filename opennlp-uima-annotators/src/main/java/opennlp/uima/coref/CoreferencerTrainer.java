package opennlp.uima.coref;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.Mention;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.ChainLayer;
import opennlp.uima.internal.CorefInput;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.NameParameters;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TagSource;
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

/**
 * Trains coreference. Each document that has a mention is a sample. It should have the same other
 * layers as the documents that the model will resolve.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "CoreferencerTrainer", description = "Trains a coreference resolver.")
@TypeCapability(inputs = {Names.SENTENCE, Names.TOKEN, Names.MENTION, Names.MENTION + ":chain"})
public class CoreferencerTrainer extends TokenTrainer<CorefSample> {
  public static final String PARAM_MENTION_TYPE = Names.MENTION_TYPE;
  public static final String PARAM_CHAIN_FEATURE = Names.CHAIN_FEATURE;
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_PARSE_TYPE = Names.PARSE_TYPE;
  public static final String PARAM_TYPE_FEATURE = Names.TYPE_FEATURE;
  public static final String PARAM_CHILDREN_FEATURE = Names.CHILDREN_FEATURE;
  public static final String PARAM_CHUNK_TYPE = Names.CHUNK_TYPE;
  public static final String PARAM_CHUNK_TAG_FEATURE = Names.CHUNK_TAG_FEATURE;
  public static final String PARAM_NAME_TYPE_MAP = Names.NAME_TYPE_MAP;

  @ConfigurationParameter(
      name = PARAM_MENTION_TYPE,
      defaultValue = Names.MENTION,
      description = "The type of the mentions.")
  private String mentionTypeName;

  @ConfigurationParameter(
      name = PARAM_CHAIN_FEATURE,
      defaultValue = Names.DEFAULT_CHAIN_FEATURE,
      description = "The Integer feature that the mentions of one chain share.")
  private String chainFeature;

  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      mandatory = false,
      description =
          "The String feature of a token that holds its tag, for sentences without a tree. Unset means xpos, or else pos.")
  private @Nullable String posFeature;

  @ConfigurationParameter(
      name = PARAM_PARSE_TYPE,
      defaultValue = Names.PARSE,
      description = "The type of the tree nodes to read. Empty means none.")
  private String parseTypeName;

  @ConfigurationParameter(
      name = PARAM_TYPE_FEATURE,
      defaultValue = Names.DEFAULT_TYPE_FEATURE,
      description = Names.ABOUT_TYPE_FEATURE)
  private String typeFeature;

  @ConfigurationParameter(
      name = PARAM_CHILDREN_FEATURE,
      defaultValue = Names.DEFAULT_CHILDREN_FEATURE,
      description = Names.ABOUT_CHILDREN_FEATURE)
  private String childrenFeature;

  @ConfigurationParameter(
      name = PARAM_CHUNK_TYPE,
      defaultValue = Names.CHUNK,
      description = "The type of the chunks to read. Empty means none.")
  private String chunkTypeName;

  @ConfigurationParameter(
      name = PARAM_CHUNK_TAG_FEATURE,
      defaultValue = Names.DEFAULT_CHUNK_TAG_FEATURE,
      description = TrainerNames.ABOUT_CHUNK_TAG)
  private String chunkTagFeature;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE_MAP,
      defaultValue = Names.PROPER_NAMES,
      description = "The types of the names to read, each after its label. Empty means none.")
  private String nameTypeMap;

  private CorefInput input;
  private ChainLayer chains;

  public CoreferencerTrainer() {
    super(SampleFormat.CHAINS, "a chain of two or more mentions");
  }

  @Override
  protected Learner<CorefSample> learner(TrainingParameters parameters, TrainingFiles files) {
    return samples -> CorefME.train(language(), samples, parameters);
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    chains = layout.chains(mentionTypeName, chainFeature);
    input =
        new CorefInput(
            new TagSource(layout, token, posFeature, true),
            parseTypeName.isEmpty()
                ? null
                : layout.trees(token, parseTypeName, typeFeature, childrenFeature, null),
            chunkTypeName.isEmpty() ? null : layout.chunks(chunkTypeName, chunkTagFeature, null),
            layout.properNames(
                NameParameters.of(null, nameTypeMap, null, null, getUimaContext().getLogger())));
  }

  @Override
  protected void collect(CAS cas, Batch<CorefSample> batch) throws AnalysisEngineProcessException {
    List<TokenSequence> all = new ArrayList<>();
    sentences(cas).forEach(all::add);
    List<List<Mention>> found = chains.read(cas, all);
    if (found.isEmpty()) {
      batch.leaveOut("documents without mentions", cas.getDocumentText());
    } else {
      batch.add(new CorefSample(input.read(cas, all), found));
    }
  }

  @Override
  protected boolean showsLayer(CorefSample sample) {
    return !sample.chains().isEmpty();
  }
}
