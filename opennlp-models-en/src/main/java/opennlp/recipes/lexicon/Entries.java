package opennlp.recipes.lexicon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import opennlp.tools.util.featuregen.FeatureLexicon;

/**
 * A {@link FeatureLexicon} in the making. An entry's features stay in the order in which they came.
 */
final class Entries {
  private final Map<String, Set<String>> features = new TreeMap<>();

  void add(String entry, String feature) {
    features
        .computeIfAbsent(FeatureLexicon.keyOf(entry), key -> new LinkedHashSet<>())
        .add(feature);
  }

  Set<String> featuresOf(String entry) {
    return features.getOrDefault(FeatureLexicon.keyOf(entry), Set.of());
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    features.forEach(
        (entry, own) -> text.append(entry).append('\t').append(String.join(" ", own)).append('\n'));
    Files.writeString(file, text);
  }
}
