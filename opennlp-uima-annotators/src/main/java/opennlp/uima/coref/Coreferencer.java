package opennlp.uima.coref;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.Mention;
import opennlp.tools.util.Span;
import opennlp.uima.internal.CorefInput;
import opennlp.uima.internal.Indexes;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.NameTypes;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Schema;
import opennlp.uima.internal.SentenceAnnotator;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.internal.SpanType;
import opennlp.uima.internal.TagSource;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.TreeLayer;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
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
public final class Coreferencer extends SentenceAnnotator {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_MENTION_TYPE = "opennlp.uima.coref.MentionType";
  public static final String PARAM_CHAIN_FEATURE = "opennlp.uima.coref.ChainFeature";
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_PARSE_TYPE = Names.PARSE_TYPE;
  public static final String PARAM_TYPE_FEATURE = Names.TYPE_FEATURE;
  public static final String PARAM_CHILDREN_FEATURE = Names.CHILDREN_FEATURE;
  public static final String PARAM_CHUNK_TYPE = Names.CHUNK_TYPE;
  public static final String PARAM_CHUNK_TAG_FEATURE = Names.CHUNK_TAG_FEATURE;
  public static final String PARAM_NAME_TYPE_MAP = Names.NAME_TYPE_MAP;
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
      defaultValue = "chain",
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
      defaultValue = "parseType",
      description = Names.ABOUT_TYPE_FEATURE)
  private String typeFeature;

  @ConfigurationParameter(
      name = PARAM_CHILDREN_FEATURE,
      defaultValue = "children",
      description = Names.ABOUT_CHILDREN_FEATURE)
  private String childrenFeature;

  @ConfigurationParameter(
      name = PARAM_CHUNK_TYPE,
      defaultValue = Names.CHUNK,
      description = "The type of the chunks to read. Empty means none.")
  private String chunkTypeName;

  @ConfigurationParameter(
      name = PARAM_CHUNK_TAG_FEATURE,
      defaultValue = "chunkType",
      description = "The String feature of a chunk that holds its label.")
  private String chunkTagFeature;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE_MAP,
      defaultValue = NameTypes.PROPER,
      description = "The types of the names to read, each after its label. Empty means none.")
  private String nameTypeMap;

  @ConfigurationParameter(
      name = PARAM_REMOVE_EXISTING,
      defaultValue = "false",
      description =
          "Whether to replace the mentions that a document already has. Otherwise it is left as it is.")
  private boolean removeExisting;

  private CorefME resolver;
  private CorefInput input;
  private Type mentionType;
  private Feature chainFeature;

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
  protected void resolve(Schema schema, Type token) throws AnalysisEngineProcessException {
    mentionType = schema.annotationType(PARAM_MENTION_TYPE, mentionTypeName);
    chainFeature =
        schema.feature(PARAM_CHAIN_FEATURE, mentionType, chainFeatureName, CAS.TYPE_NAME_INTEGER);
    SpanType chunks = null;
    if (!chunkTypeName.isEmpty()) {
      Type type = schema.annotationType(PARAM_CHUNK_TYPE, chunkTypeName);
      chunks =
          new SpanType(type, schema.labels(PARAM_CHUNK_TAG_FEATURE, type, chunkTagFeature), null);
    }
    input =
        new CorefInput(
            new TagSource(schema, token, posFeature, true),
            parseTypeName.isEmpty()
                ? null
                : TreeLayer.resolve(schema, parseTypeName, typeFeature, childrenFeature, null),
            chunks,
            NameTypes.resolve(schema, NameTypes.parse(nameTypeMap, getLogger()), null));
  }

  @Override
  protected void annotate(CAS cas, Iterable<TokenSequence> sentences)
      throws AnalysisEngineProcessException {
    if (!removeExisting && !cas.getAnnotationIndex(mentionType).isEmpty()) {
      return;
    }
    List<TokenSequence> all = new ArrayList<>();
    sentences.forEach(all::add);
    List<List<Mention>> chains = resolver.resolve(input.read(cas, all));
    SpanType mentions = new SpanType(mentionType, null, null);
    List<AnnotationFS> found = new ArrayList<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (Mention mention : chains.get(chain)) {
        AnnotationFS annotation =
            mentions.create(
                cas, all.get(mention.sentence()), new Span(mention.start(), mention.end()));
        annotation.setIntValue(chainFeature, chain + 1);
        found.add(annotation);
      }
    }
    // Mentions outside sentences go too, as their numbers would join them to the new chains.
    cas.getIndexRepository().removeAllIncludingSubtypes(mentionType);
    Indexes.addAll(cas, mentionType, found);
  }
}
