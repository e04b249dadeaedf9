package opennlp.engine.train;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import opennlp.engine.linear.ClassifierOutput;

/**
 * Lays trained rows out as a stored classifier: features grouped by the labels they have weights
 * for.
 */
final class TrainedClassifier {
  private record Group(String labels, IntList features) {}

  private TrainedClassifier() {}

  static byte[] write(Algorithm algorithm, Events events, TrainedRows rows) throws IOException {
    // Naive Bayes smooths its zeros, so it needs them. Elsewhere a zero is no weight.
    boolean keepZeros = algorithm == Algorithm.NAIVEBAYES;
    double[] row = new double[events.outcomes.size()];
    Collection<Group> groups = group(events.names.size(), rows, row, keepZeros);
    ClassifierOutput out = new ClassifierOutput();
    out.string(algorithm.storedType);
    if (algorithm == Algorithm.MAXENT) {
      out.count(1);
      out.weight(1);
    }
    out.count(row.length);
    for (String outcome : events.outcomes) {
      out.string(outcome);
    }
    out.count(groups.size());
    for (Group group : groups) {
      out.string(group.features().size + group.labels());
    }
    out.count(groups.stream().mapToInt(group -> group.features().size).sum());
    for (Group group : groups) {
      for (int i = 0; i < group.features().size; i++) {
        out.string(events.names.get(group.features().values[i]));
      }
    }
    for (Group group : groups) {
      for (int i = 0; i < group.features().size; i++) {
        rows.copy(group.features().values[i], row);
        for (double weight : row) {
          if (keepZeros || weight != 0) {
            out.weight(weight);
          }
        }
      }
    }
    return out.bytes();
  }

  private static Collection<Group> group(
      int features, TrainedRows rows, double[] row, boolean keepZeros) {
    Map<String, Group> groups = new LinkedHashMap<>();
    StringBuilder pattern = new StringBuilder();
    for (int feature = 0; feature < features; feature++) {
      rows.copy(feature, row);
      pattern.setLength(0);
      for (int label = 0; label < row.length; label++) {
        if (keepZeros || row[label] != 0) {
          pattern.append(' ').append(label);
        }
      }
      if (!pattern.isEmpty()) {
        groups
            .computeIfAbsent(pattern.toString(), labels -> new Group(labels, new IntList()))
            .features()
            .add(feature);
      }
    }
    return groups.values();
  }
}
