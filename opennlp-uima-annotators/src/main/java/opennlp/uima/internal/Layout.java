package opennlp.uima.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.jspecify.annotations.Nullable;

/**
 * Turns the type and feature parameters of a component into layers. An annotator and its trainer
 * call the same method with the same parameters, so one reads what the other writes.
 *
 * <p>Here each label is a feature of the annotation that it describes. A subclass serves a type
 * system that stores them otherwise. A null for a probability feature means that none is written.
 */
public class Layout {
  private final Schema schema;

  public Layout(Schema schema) {
    this.schema = schema;
  }

  public final Schema schema() {
    return schema;
  }

  /** Returns the annotation type that a parameter's value stands for. */
  public Type type(String parameter, String name) throws AnalysisEngineProcessException {
    return schema.annotationType(parameter, name);
  }

  /** Returns the sentences in their containers. */
  public final SegmentLayer sentences(
      String container, String sentence, @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type outer = type(Names.CONTAINER_TYPE, container);
    Type type = type(Names.SENTENCE_TYPE, sentence);
    return new SegmentLayer(outer, type, schema.probability(type, probability));
  }

  /** Returns the tokens in their sentences. */
  public final SegmentLayer tokens(String sentence, String token, @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type outer = type(Names.SENTENCE_TYPE, sentence);
    Type type = type(Names.TOKEN_TYPE, token);
    return new SegmentLayer(outer, type, schema.probability(type, probability));
  }

  /** Returns the tokens of each sentence as words. */
  public final WordLayer words(String sentence, String token)
      throws AnalysisEngineProcessException {
    SegmentLayer tokens = tokens(sentence, token, null);
    return new WordLayer(tokens.containerType(), tokens.type(), forms(tokens.type()));
  }

  /** Returns the words that tokens have in place of their text, or null if none can. */
  protected @Nullable LabelLayer forms(Type token) throws AnalysisEngineProcessException {
    return null;
  }

  /** Tells whether {@link #tags} would accept the feature. */
  public boolean hasTags(Type token, String feature) {
    return token.getFeatureByBaseName(feature) != null;
  }

  public LabelLayer tags(Type token, String feature) throws AnalysisEngineProcessException {
    return schema.labels(Names.POS_FEATURE, token, feature);
  }

  public LabelLayer lemmas(Type token, String feature) throws AnalysisEngineProcessException {
    return schema.labels(Names.LEMMA_FEATURE, token, feature);
  }

  public SpanLayer chunks(String chunk, String labelFeature, @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type type = type(Names.CHUNK_TYPE, chunk);
    return new TypedSpans(
        Map.of(),
        new SpanType(
            type,
            schema.labels(Names.CHUNK_TAG_FEATURE, type, labelFeature),
            schema.probability(type, probability)));
  }

  /**
   * Returns the names.
   *
   * @param labels all that will be written, or null for any. Where the parameters name no types,
   *     the layer has only the types of these, so it never removes the names of another finder.
   */
  public final SpanLayer names(NameParameters parameters, @Nullable Set<String> labels)
      throws AnalysisEngineProcessException {
    String others = parameters.type();
    Map<String, String> types = new LinkedHashMap<>(parameters.typesByLabel());
    if (parameters.namesNoTypes()) {
      types.putAll(defaultNameTypes());
      if (labels != null) {
        types.keySet().retainAll(labels);
      }
      others = labels == null || types.size() < labels.size() ? Names.NAME : null;
    }
    Map<String, SpanType> byLabel = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : types.entrySet()) {
      byLabel.put(entry.getKey(), nameType(Names.NAME_TYPE_MAP, entry.getValue(), parameters));
    }
    return new TypedSpans(
        byLabel, others == null ? null : nameType(Names.NAME_TYPE, others, parameters));
  }

  /** Returns the names of people and things, to be read. */
  public SpanLayer properNames(NameParameters parameters) throws AnalysisEngineProcessException {
    return names(parameters, null);
  }

  private SpanType nameType(String parameter, String name, NameParameters parameters)
      throws AnalysisEngineProcessException {
    Type type = type(parameter, name);
    String label =
        parameters.labelFeature() == null ? defaultNameLabel(type) : parameters.labelFeature();
    return new SpanType(
        type,
        label == null ? null : schema.labels(Names.NAME_LABEL_FEATURE, type, label),
        schema.probability(type, parameters.probabilityFeature()));
  }

  /** Returns the type of each label that has its own, for components whose parameters name none. */
  protected Map<String, String> defaultNameTypes() {
    return NameParameters.parse(Names.PROPER_NAMES + "," + Names.QUANTITIES, malformed -> {});
  }

  /** Names the feature for a name's label, for components whose parameters name none. */
  protected @Nullable String defaultNameLabel(Type type) {
    return type.getName().equals(Names.NAME) ? "nameType" : null;
  }

  public TreeLayer trees(
      Type token,
      String node,
      String labelFeature,
      String childrenFeature,
      @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type type = type(Names.PARSE_TYPE, node);
    return new NodeTrees(
        type,
        schema.labels(Names.TYPE_FEATURE, type, labelFeature),
        schema.feature(Names.CHILDREN_FEATURE, type, childrenFeature, CAS.TYPE_NAME_FS_ARRAY),
        schema.probability(type, probability));
  }

  /** Returns the chains for a component that writes no probabilities. */
  public final ChainLayer chains(String mention, String chainFeature)
      throws AnalysisEngineProcessException {
    return chains(mention, chainFeature, null);
  }

  public ChainLayer chains(String mention, String chainFeature, @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type type = type(Names.MENTION_TYPE, mention);
    return new NumberedChains(
        new SpanType(type, null, schema.probability(type, probability)),
        schema.feature(Names.CHAIN_FEATURE, type, chainFeature, CAS.TYPE_NAME_INTEGER));
  }

  public LinkLayer links(String link, @Nullable String probability)
      throws AnalysisEngineProcessException {
    return new AnnotatedLinks(schema, type(Names.LINK_TYPE, link), probability);
  }

  public CategoryLayer category(String category, String labelFeature, @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type type = type(Names.CATEGORY_TYPE, category);
    return new AnnotatedCategory(
        new SpanType(
            type,
            schema.labels(Names.CATEGORY_FEATURE, type, labelFeature),
            schema.probability(type, probability)));
  }

  public final CategoryLayer language(@Nullable String probability)
      throws AnalysisEngineProcessException {
    Type document = schema.type(Names.PROBABILITY_FEATURE, CAS.TYPE_NAME_DOCUMENT_ANNOTATION);
    return new DocumentLanguage(schema.probability(document, probability));
  }
}
