package opennlp.engine.train;

import java.util.Arrays;
import java.util.List;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.hash.TextHash;
import org.jspecify.annotations.Nullable;

/**
 * Training events in compressed rows: event e has the label {@code labels[e]}, and the features
 * from {@code starts[e]} up to {@code starts[e + 1]}. The arrays may be longer than their content.
 */
final class Events {
  final FeatureNames names;
  final List<String> outcomes;
  final int[] starts;
  final int[] features;

  /** The real value of each entry of {@link #features}; null if all are 1. */
  final float @Nullable [] values;

  final int[] labels;
  int size;

  Events(
      FeatureNames names,
      List<String> outcomes,
      int size,
      int[] starts,
      int[] features,
      float @Nullable [] values,
      int[] labels) {
    this.names = names;
    this.outcomes = outcomes;
    this.size = size;
    this.starts = starts;
    this.features = features;
    this.values = values;
    this.labels = labels;
  }

  double value(int entry) {
    return values == null ? 1 : values[entry];
  }

  /** Keeps the first of equal events, and returns how many each now stands for. */
  int[] mergeEqual() {
    int[] counts = new int[size];
    HashIndex firsts = new HashIndex(size);
    int kept = 0;
    for (int event = 0, from = 0; event < size; event++) {
      int to = starts[event + 1];
      long key = TextHash.mix(TextHash.EMPTY, labels[event]);
      for (int i = from; i < to; i++) {
        key =
            TextHash.mix(
                key,
                values == null
                    ? features[i]
                    : (long) Float.floatToIntBits(values[i]) << 32 | features[i]);
      }
      int first = (int) firsts.get(key) - 1;
      if (first >= 0
          && labels[first] == labels[event]
          && Arrays.equals(features, from, to, features, starts[first], starts[first + 1])) {
        counts[first]++;
      } else {
        System.arraycopy(features, from, features, starts[kept], to - from);
        if (values != null) {
          System.arraycopy(values, from, values, starts[kept], to - from);
        }
        labels[kept] = labels[event];
        counts[kept] = 1;
        starts[kept + 1] = starts[kept] + to - from;
        firsts.put(key, ++kept);
      }
      from = to;
    }
    size = kept;
    return counts;
  }
}
