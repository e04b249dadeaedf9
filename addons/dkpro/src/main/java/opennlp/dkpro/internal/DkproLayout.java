package opennlp.dkpro.internal;

import java.util.Map;
import java.util.Objects;
import opennlp.uima.internal.ChainLayer;
import opennlp.uima.internal.LabelLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LinkLayer;
import opennlp.uima.internal.NameParameters;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Schema;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.SpanType;
import opennlp.uima.internal.TreeLayer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads the suite's type and feature names, which are the parameters' defaults, as DKPro's. A
 * parameter that names a type or feature of the user's own means what it always does.
 */
public final class DkproLayout extends Layout {
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry(Names.SENTENCE, Types.SENTENCE),
          Map.entry(Names.TOKEN, Types.TOKEN),
          Map.entry(Names.CHUNK, Types.CHUNK),
          Map.entry(Names.PARSE, Types.CONSTITUENT),
          Map.entry(Names.MENTION, Types.LINK),
          Map.entry(Names.NAME, Types.NAMED_ENTITY),
          Map.entry(Names.PERSON, Types.NER + "Person"),
          Map.entry(Names.ORGANIZATION, Types.NER + "Organization"),
          Map.entry(Names.LOCATION, Types.NER + "Location"),
          Map.entry(Names.DATE, Types.NER + "Date"),
          Map.entry(Names.TIME, Types.NER + "Time"),
          Map.entry(Names.MONEY, Types.NER + "Money"),
          Map.entry(Names.PERCENTAGE, Types.NER + "Percent"));

  public DkproLayout(Schema schema) {
    super(schema);
  }

  @Override
  public Type type(String parameter, String name) throws AnalysisEngineProcessException {
    return super.type(parameter, TYPES.getOrDefault(name, name));
  }

  /** Tells whether a type is the named one or a subtype of it. */
  private static boolean is(Type type, String name) {
    return type.getFeatures().stream()
        .anyMatch(feature -> feature.getDomain().getName().equals(name));
  }

  private static Feature feature(Type owner, String name) {
    return Objects.requireNonNull(owner.getFeatureByBaseName(name), name);
  }

  private static LinkedLabels linked(Type token, String link, String value) {
    Feature feature = feature(token, link);
    return new LinkedLabels(token, feature, feature(feature.getRange(), value));
  }

  @Override
  protected @Nullable LabelLayer forms(Type token) {
    return is(token, Types.TOKEN) ? linked(token, "form", "value") : null;
  }

  @Override
  public boolean hasTags(Type token, String feature) {
    return isLinkedTag(token, feature) || super.hasTags(token, feature);
  }

  private static boolean isLinkedTag(Type token, String feature) {
    return is(token, Types.TOKEN)
        && (feature.equals(Names.DEFAULT_POS_FEATURE)
            || feature.equals(Names.DEFAULT_XPOS_FEATURE));
  }

  @Override
  public LabelLayer tags(Type token, String feature) throws AnalysisEngineProcessException {
    return isLinkedTag(token, feature)
        ? partsOfSpeech(token, feature.equals(Names.DEFAULT_POS_FEATURE))
        : super.tags(token, feature);
  }

  private PartsOfSpeech partsOfSpeech(Type token, boolean universal)
      throws AnalysisEngineProcessException {
    Type pos = type(Names.POS_FEATURE, Types.POS);
    return new PartsOfSpeech(
        linked(token, "pos", "PosValue"),
        feature(pos, "coarseValue"),
        new Subtypes(schema(), Names.POS_FEATURE, pos, Subtypes.TAGS, "POS"),
        universal);
  }

  @Override
  public LabelLayer lemmas(Type token, String feature) throws AnalysisEngineProcessException {
    return is(token, Types.TOKEN) && feature.equals(Names.DEFAULT_LEMMA_FEATURE)
        ? linked(token, "lemma", "value")
        : super.lemmas(token, feature);
  }

  @Override
  public SpanLayer chunks(String chunk, String labelFeature, @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type type = type(Names.CHUNK_TYPE, chunk);
    String label =
        is(type, Types.CHUNK) && labelFeature.equals(Names.DEFAULT_CHUNK_TAG_FEATURE)
            ? "chunkValue"
            : labelFeature;
    if (!type.getName().equals(Types.CHUNK)) {
      return super.chunks(chunk, label, probability);
    }
    return new Chunks(
        new SpanType(
            type,
            schema().labels(Names.CHUNK_TAG_FEATURE, type, label),
            schema().probability(type, probability)),
        new Subtypes(schema(), Names.CHUNK_TYPE, type, Subtypes.CHUNKS, "O"));
  }

  @Override
  protected @Nullable String defaultNameLabel(Type type) {
    return is(type, Types.NAMED_ENTITY) ? "value" : null;
  }

  @Override
  public SpanLayer properNames(NameParameters parameters) throws AnalysisEngineProcessException {
    SpanLayer subtypes = super.properNames(parameters);
    if (!parameters.mapsProperNames()) {
      return subtypes;
    }
    Type base = type(Names.NAME_TYPE_MAP, Types.NAMED_ENTITY);
    return new ProperNames(subtypes, feature(base, "value"));
  }

  @Override
  public TreeLayer trees(
      Type token,
      String node,
      String labelFeature,
      String childrenFeature,
      @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type type = type(Names.PARSE_TYPE, node);
    if (!type.getName().equals(Types.CONSTITUENT)) {
      return super.trees(token, node, labelFeature, childrenFeature, probability);
    }
    String label =
        labelFeature.equals(Names.DEFAULT_TYPE_FEATURE) ? "constituentType" : labelFeature;
    return new Constituents(
        new SpanType(
            type,
            schema().labels(Names.TYPE_FEATURE, type, label),
            schema().probability(type, probability)),
        new Subtypes(schema(), Names.PARSE_TYPE, type, Subtypes.PHRASES, "Constituent"),
        schema().feature(Names.CHILDREN_FEATURE, type, childrenFeature, CAS.TYPE_NAME_FS_ARRAY),
        feature(type, "parent"),
        schema().fixedFeature(Names.TOKEN_TYPE, token, "parent", CAS.TYPE_NAME_ANNOTATION),
        partsOfSpeech(token, false));
  }

  @Override
  public ChainLayer chains(String mention, String chainFeature, @Nullable String probability)
      throws AnalysisEngineProcessException {
    Type link = type(Names.MENTION_TYPE, mention);
    if (!is(link, Types.LINK)) {
      return super.chains(mention, chainFeature, probability);
    }
    Type chain = schema().type(Names.MENTION_TYPE, Types.CHAIN);
    return new LinkedChains(
        chain,
        feature(chain, "first"),
        new SpanType(link, null, schema().probability(link, probability)),
        feature(link, "next"));
  }

  /** Probabilities need a place, so with them the links are annotations. */
  @Override
  public LinkLayer links(String link, @Nullable String probability)
      throws AnalysisEngineProcessException {
    return link.equals(Names.LINK) && probability == null
        ? new Identifiers(feature(type(Names.LINK_TYPE, Types.NAMED_ENTITY), "identifier"))
        : super.links(link, probability);
  }
}
