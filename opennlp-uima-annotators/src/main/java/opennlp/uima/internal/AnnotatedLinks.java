package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import opennlp.tools.entitylinker.BaseLink;
import opennlp.tools.entitylinker.GazetteerLink;
import opennlp.tools.util.Span;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/**
 * Links as annotations with the offsets of their name. The type needs the feature {@code id}, and
 * gets the other features of the suite's type as far as it has them.
 */
final class AnnotatedLinks implements LinkLayer {
  private static final String SCORE = "score";

  private final Type type;
  private final @Nullable Feature probability;
  private final Map<String, Feature> features = new HashMap<>();

  AnnotatedLinks(Schema schema, Type type, @Nullable String probability)
      throws AnalysisEngineProcessException {
    this.type = type;
    this.probability = schema.probability(type, probability);
    features.put("id", schema.fixedFeature(Names.LINK_TYPE, type, "id", CAS.TYPE_NAME_STRING));
    addIfPresent(schema, CAS.TYPE_NAME_STRING, "name", "entryType", "parent");
    addIfPresent(schema, CAS.TYPE_NAME_INTEGER, "rank");
    addIfPresent(schema, CAS.TYPE_NAME_DOUBLE, SCORE, "latitude", "longitude");
  }

  private void addIfPresent(Schema schema, String range, String... names)
      throws AnalysisEngineProcessException {
    for (String name : names) {
      if (type.getFeatureByBaseName(name) != null) {
        features.put(name, schema.fixedFeature(Names.LINK_TYPE, type, name, range));
      }
    }
  }

  @Override
  public void write(CAS cas, Map<AnnotationFS, List<? extends BaseLink>> links, boolean replace) {
    if (replace) {
      Set<Span> names =
          links.keySet().stream().map(AnnotatedLinks::offsets).collect(Collectors.toSet());
      Indexes.removeIf(cas, type, link -> names.contains(offsets(link)));
    }
    Set<Span> linked = new HashSet<>();
    Annotations.of(cas, type).forEach(link -> linked.add(offsets(link)));
    List<AnnotationFS> found = new ArrayList<>();
    links.forEach(
        (name, entries) -> {
          if (!entries.isEmpty() && linked.add(offsets(name))) {
            double[] shares = shares(entries);
            for (int rank = 0; rank < shares.length; rank++) {
              found.add(create(cas, name, entries.get(rank), rank, shares[rank]));
            }
          }
        });
    Indexes.addAll(cas, type, found);
  }

  private static Span offsets(AnnotationFS annotation) {
    return new Span(annotation.getBegin(), annotation.getEnd());
  }

  /** The softmax of the scores. */
  private static double[] shares(List<? extends BaseLink> entries) {
    double best = entries.stream().mapToDouble(AnnotatedLinks::score).max().orElse(0);
    double[] weights =
        entries.stream().mapToDouble(entry -> Math.exp(score(entry) - best)).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double score(BaseLink entry) {
    return entry.getScoreMap().getOrDefault(SCORE, 0.0);
  }

  private AnnotationFS create(CAS cas, AnnotationFS name, BaseLink entry, int rank, double share) {
    AnnotationFS link = cas.createAnnotation(type, name.getBegin(), name.getEnd());
    GazetteerLink place = entry instanceof GazetteerLink known ? known : null;
    set("id", feature -> link.setStringValue(feature, entry.getItemID()));
    set("name", feature -> link.setStringValue(feature, entry.getItemName()));
    set("entryType", feature -> link.setStringValue(feature, entry.getItemType()));
    set("parent", feature -> link.setStringValue(feature, entry.getItemParentID()));
    set("rank", feature -> link.setIntValue(feature, rank));
    set(SCORE, feature -> link.setDoubleValue(feature, score(entry)));
    set(
        "latitude",
        feature -> link.setDoubleValue(feature, place == null ? Double.NaN : place.getLatitude()));
    set(
        "longitude",
        feature -> link.setDoubleValue(feature, place == null ? Double.NaN : place.getLongitude()));
    if (probability != null) {
      link.setDoubleValue(probability, share);
    }
    return link;
  }

  private void set(String name, Consumer<Feature> setter) {
    Optional.ofNullable(features.get(name)).ifPresent(setter);
  }
}
