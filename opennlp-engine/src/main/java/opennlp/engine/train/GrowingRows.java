package opennlp.engine.train;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Dense rows that exist only for the features that were ever changed, which in a perceptron are
 * few. Beside each weight it can keep a second number, for averaging.
 */
final class GrowingRows {
  final int labels;

  /** Where each feature's row starts. Those without one point to the row of zeros at 0. */
  private final int[] starts;

  private final double[] padded;
  private final double[] scores;
  private int[] rows = new int[64];
  private double[] weights;
  private double[] totals;
  private int size;

  GrowingRows(int features, int labels) {
    this.labels = labels;
    starts = new int[features];
    padded = new double[DenseRows.width(labels)];
    scores = new double[labels];
    size = labels;
    weights = new double[size + DenseRows.SLACK];
    totals = new double[weights.length];
  }

  /** The scores of a range of features, in an array that is valid until the next call. */
  double[] scores(int[] features, float @Nullable [] values, int from, int to) {
    if (values != null) {
      Arrays.fill(scores, 0);
      for (int i = from; i < to; i++) {
        for (int label = 0; label < labels; label++) {
          scores[label] += weights[starts[features[i]] + label] * values[i];
        }
      }
      return scores;
    }
    if (rows.length < to - from) {
      rows = new int[2 * (to - from)];
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      // Skips the row of zeros without a branch.
      rows[count] = starts[features[i]];
      count += -rows[count] >>> 31;
    }
    DenseRows.gather(weights, rows, 0, count, padded, 0, padded.length);
    System.arraycopy(padded, 0, scores, 0, labels);
    return scores;
  }

  /** Adds to a weight and to its total, and returns the weight. */
  double add(int feature, int label, double toWeight, double toTotal) {
    if (starts[feature] == 0) {
      if ((long) size + labels + DenseRows.SLACK > weights.length) {
        weights = Arrays.copyOf(weights, IntList.grown((long) size + labels + DenseRows.SLACK));
        totals = Arrays.copyOf(totals, weights.length);
      }
      starts[feature] = size;
      size += labels;
    }
    weights[starts[feature] + label] += toWeight;
    if (toTotal != 0) {
      totals[starts[feature] + label] += toTotal;
    }
    return weights[starts[feature] + label];
  }

  void addWeightsToTotals() {
    for (int w = 0; w < size; w++) {
      totals[w] += weights[w];
    }
  }

  /** The rows {@code ofWeights * weights + totals / divisor}. */
  TrainedRows mixed(double ofWeights, double divisor) {
    return (feature, row) -> {
      for (int label = 0; label < labels; label++) {
        row[label] =
            ofWeights * weights[starts[feature] + label]
                + totals[starts[feature] + label] / divisor;
      }
    };
  }

  TrainedRows weights() {
    return mixed(1, Double.POSITIVE_INFINITY);
  }
}
