package opennlp.uima.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.uima.util.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that say how names are stored.
 *
 * @param type for each label that the map lacks
 * @param namesNoTypes whether neither a type nor a map was given
 */
public record NameParameters(
    @Nullable String type,
    Map<String, String> typesByLabel,
    boolean namesNoTypes,
    @Nullable String labelFeature,
    @Nullable String probabilityFeature) {

  /** Takes the parameters' values. Like Apache OpenNLP, it warns of a malformed pair in the map. */
  public static NameParameters of(
      @Nullable String type,
      @Nullable String typeMap,
      @Nullable String labelFeature,
      @Nullable String probabilityFeature,
      Logger log) {
    Map<String, String> types =
        parse(
            Objects.requireNonNullElse(typeMap, ""),
            pair ->
                log.warn(
                    Names.NAME_TYPE_MAP
                        + " has \""
                        + pair
                        + "\", which is ignored. Write label:full.TypeName."));
    return new NameParameters(
        type, types, type == null && typeMap == null, labelFeature, probabilityFeature);
  }

  /** Tells whether the map is {@link Names#PROPER_NAMES}, which is a default. */
  public boolean mapsProperNames() {
    return typesByLabel.equals(parse(Names.PROPER_NAMES, malformed -> {}));
  }

  /** Reads {@code label:Type,label:Type}. */
  static Map<String, String> parse(String pairs, Consumer<String> malformed) {
    Map<String, String> names = new LinkedHashMap<>();
    for (String pair : pairs.split(",", -1)) {
      String[] parts = pair.split(":", -1);
      if (parts.length == 2) {
        names.put(parts[0].strip(), parts[1].strip());
      } else if (!pair.isBlank()) {
        malformed.accept(pair);
      }
    }
    return names;
  }
}
