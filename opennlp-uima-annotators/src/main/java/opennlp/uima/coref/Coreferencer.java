package opennlp.uima.coref;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.Mention;
import opennlp.tools.util.Span;
import opennlp.uima.internal.ChainLayer;
import opennlp.uima.internal.CorefInput;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.NameParameters;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SentenceAnnotator;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.internal.TagSource;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the mentions of a document that stand for the same thing. It needs tags or trees, and uses
 * the chunks and names that the CAS has.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT, initialize and resolve.
@ResourceMetaData(
    name = "Coreferencer",
    description = "Finds the mentions that stand for the same thing.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = {Names.MENTION, Names.MENTION + ":chain"})
public class Coreferencer extends SentenceAnnotator {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_MENTION_TYPE = Names.MENTION_TYPE;
  public static final String PARAM_CHAIN_FEATURE = Names.CHAIN_FEATURE;
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_PARSE_TYPE = Names.PARSE_TYPE;
  public static final String PARAM_TYPE_FEATURE = Names.TYPE_FEATURE;
  public static final String PARAM_CHILDREN_FEATURE = Names.CHILDREN_FEATURE;
  public static final String PARAM_CHUNK_TYPE = Names.CHUNK_TYPE;
  public static final String PARAM_CHUNK_TAG_FEATURE = Names.CHUNK_TAG_FEATURE;
  public static final String PARAM_NAME_TYPE_MAP = Names.NAME_TYPE_MAP;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;
  public static final String PARAM_REMOVE_EXISTING = Names.REMOVE_EXISTING;

  @ExternalResource(key = RES_MODEL, mandatory = false, description = "The coreference model.")
  private @Nullable CorefModelResource model;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = Names.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_MENTION_TYPE,
      defaultValue = Names.MENTION,
      description = "The type of the mentions to write.")
  private String mentionTypeName;

  @ConfigurationParameter(
      name = PARAM_CHAIN_FEATURE,
      defaultValue = Names.DEFAULT_CHAIN_FEATURE,
      description =
          "The Integer feature of a mention that receives the number of its chain, from 1.")
  private String chainFeatureName;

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
      description = "The String feature of a chunk that holds its label.")
  private String chunkTagFeature;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE_MAP,
      defaultValue = Names.PROPER_NAMES,
      description = "The types of the names to read, each after its label. Empty means none.")
  private String nameTypeMap;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description =
          "The Double feature of a mention that receives the probability of its joining or starting its chain.")
  private @Nullable String probabilityFeature;

  @ConfigurationParameter(
      name = PARAM_REMOVE_EXISTING,
      defaultValue = "false",
      description =
          "Whether to replace the mentions that a document already has. Otherwise it is left as it is.")
  private boolean removeExisting;

  private CorefME resolver;
  private CorefInput input;
  private ChainLayer chains;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    resolver =
        new CorefME(
            model == null
                ? SharedModels.get(ModelSlot.COREF, language, context)
                : model.getModel());
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    chains = layout.chains(mentionTypeName, chainFeatureName, probabilityFeature);
    input =
        new CorefInput(
            new TagSource(layout, token, posFeature, true),
            parseTypeName.isEmpty()
                ? null
                : layout.trees(token, parseTypeName, typeFeature, childrenFeature, null),
            chunkTypeName.isEmpty() ? null : layout.chunks(chunkTypeName, chunkTagFeature, null),
            layout.properNames(NameParameters.of(null, nameTypeMap, null, null, getLogger())));
  }

  @Override
  protected void annotate(CAS cas, Iterable<TokenSequence> sentences)
      throws AnalysisEngineProcessException {
    if (!removeExisting && !chains.read(cas).isEmpty()) {
      return;
    }
    List<TokenSequence> all = new ArrayList<>();
    sentences.forEach(all::add);
    List<List<Span>> found = new ArrayList<>();
    CorefME.Resolution resolution = resolver.resolveWithProbs(input.read(cas, all));
    for (List<Mention> chain : resolution.chains()) {
      List<Span> spans = new ArrayList<>();
      for (Mention mention : chain) {
        TokenSequence sentence = all.get(mention.sentence());
        spans.add(
            new Span(
                sentence.begin(mention.start()),
                sentence.end(mention.end() - 1),
                resolution.probabilities().getOrDefault(mention, 0.0)));
      }
      found.add(spans);
    }
    chains.write(cas, found);
  }
}
