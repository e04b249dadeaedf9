package opennlp.engine.train;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where each weight of a maximum entropy model lies in one flat array. Sparse rows come first, and
 * {@link #labelOf} names their labels; dense rows have a place for every label.
 *
 * <pre>
 * labelOf   3 ~7 | ~0 | 1 2 ~5 |                         ~ marks the last of a row
 * weights   .  . |  . | . .  . | . . . . . . . . | . . . . . . . . |
 * </pre>
 */
final class Layout {
  final int labels;
  final int[] starts;
  final int[] labelOf;
  final int size;

  /**
   * A layout for the pairs of feature and label that occur in the events, or for all pairs. Events
   * with real values get sparse rows alone, so that only those loops multiply.
   */
  Layout(Events events, boolean allPairs) {
    labels = events.outcomes.size();
    starts = new int[events.names.size()];
    int[][] seen = allPairs ? null : labelsByFeature(events);
    int[] all = IntStream.range(0, labels).toArray();
    IntList sparse = new IntList();
    for (int feature = 0; feature < starts.length; feature++) {
      int[] row = seen == null ? all : seen[feature];
      boolean dense =
          events.values == null && (row.length == labels || row.length > 2 + labels / 7);
      starts[feature] = dense ? -1 : sparse.size;
      for (int i = 0; !dense && i < row.length; i++) {
        sparse.add(i == row.length - 1 ? ~row[i] : row[i]);
      }
    }
    labelOf = Arrays.copyOf(sparse.values, sparse.size);
    int next = sparse.size;
    for (int feature = 0; feature < starts.length; feature++) {
      if (starts[feature] < 0) {
        starts[feature] = next;
        next = IntList.checked((long) next + labels);
      }
    }
    size = next;
  }

  /** The labels that each feature occurs with, ascending. */
  private static int[][] labelsByFeature(Events events) {
    long[] byLabel = new long[events.size];
    Arrays.setAll(byLabel, event -> (long) events.labels[event] << 32 | event);
    Arrays.sort(byLabel);
    int[][] seen = new int[events.names.size()][0];
    int[] latest = new int[seen.length];
    for (long entry : byLabel) {
      int event = (int) entry;
      int label = events.labels[event];
      for (int i = events.starts[event]; i < events.starts[event + 1]; i++) {
        int feature = events.features[i];
        if (latest[feature] != label + 1) {
          latest[feature] = label + 1;
          seen[feature] = Arrays.copyOf(seen[feature], seen[feature].length + 1);
          seen[feature][seen[feature].length - 1] = label;
        }
      }
    }
    return seen;
  }

  boolean isDense(int start) {
    return start >= labelOf.length;
  }

  /** The label of a sparse weight. */
  int label(int place) {
    return labelOf[place] ^ (labelOf[place] >> 31);
  }

  /** The place of a label in the row with that start, which must have it. */
  int placeOf(int start, int label) {
    if (isDense(start)) {
      return start + label;
    }
    int place = start;
    while (label(place) != label) {
      place++;
    }
    return place;
  }

  /** The trained weights, for writing. */
  TrainedRows rows(double[] weights) {
    return (feature, row) -> {
      int place = starts[feature];
      if (isDense(place)) {
        System.arraycopy(weights, place, row, 0, labels);
        return;
      }
      Arrays.fill(row, 0);
      do {
        row[label(place)] = weights[place];
      } while (labelOf[place++] >= 0);
    };
  }
}
