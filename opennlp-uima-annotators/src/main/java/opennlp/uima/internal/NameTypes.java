package opennlp.uima.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.apache.uima.util.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The annotation type for each label of a name finder.
 *
 * @param fallback the type for all other labels, or null to drop them
 */
public record NameTypes(Map<String, Type> byLabel, @Nullable Type fallback) {
  /** The suite's types for people and things, as a value of the parameter. */
  public static final String PROPER =
      "person:"
          + Names.PERSON
          + ",organization:"
          + Names.ORGANIZATION
          + ",location:"
          + Names.LOCATION;

  /** The same for quantities. */
  public static final String QUANTITIES =
      "date:"
          + Names.DATE
          + ",time:"
          + Names.TIME
          + ",money:"
          + Names.MONEY
          + ",percentage:"
          + Names.PERCENTAGE;

  /** Reads {@code label:Type,label:Type}. Like Apache OpenNLP, it warns of a malformed pair. */
  public static Map<String, String> parse(String pairs, Logger log) {
    Map<String, String> names = new LinkedHashMap<>();
    for (String pair : pairs.split(",", -1)) {
      String[] parts = pair.split(":", -1);
      if (parts.length == 2) {
        names.put(parts[0].strip(), parts[1].strip());
      } else if (!pair.isBlank()) {
        log.warn(
            Names.NAME_TYPE_MAP
                + " has \""
                + pair
                + "\", which is ignored. Write label:full.TypeName.");
      }
    }
    return names;
  }

  public static NameTypes resolve(
      Schema schema, Map<String, String> names, @Nullable String fallback)
      throws AnalysisEngineProcessException {
    Map<String, Type> types = new LinkedHashMap<>();
    for (Map.Entry<String, String> name : names.entrySet()) {
      types.put(name.getKey(), schema.annotationType(Names.NAME_TYPE_MAP, name.getValue()));
    }
    return new NameTypes(
        types, fallback == null ? null : schema.annotationType(Names.NAME_TYPE, fallback));
  }

  @Nullable Type of(@Nullable String label) {
    return byLabel.getOrDefault(label, fallback);
  }

  Set<Type> all() {
    Set<Type> all = new LinkedHashSet<>(byLabel.values());
    if (fallback != null) {
      all.add(fallback);
    }
    return all;
  }
}
