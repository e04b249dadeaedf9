package opennlp.engine.linear;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashIndex;

/** Scores a set of features: each counts once, however often it is added. One thread uses it. */
public final class DistinctSum {
  private final Weights weights;
  private final RowSum sum;
  private final long[] seenDense;
  private final HashIndex seenSparse = new HashIndex(64);

  public DistinctSum(LinearModel classifier) {
    weights = classifier.weights();
    sum = classifier.newSum().reset(classifier.bias());
    seenDense = new long[weights.dense.length / Long.SIZE + 1];
  }

  /** Adds the buffer's features, and empties it. */
  public void drain(FeatureBuffer features) {
    int count = features.size();
    add(weights.rowsOf(features), count);
  }

  /** Adds some rows, and overwrites their array, which needs one more place. */
  void add(long[] rows, int count) {
    int fresh = 0;
    for (int i = 0; i < count; i++) {
      long row = rows[i];
      if (row < 0) {
        // Whether a feature is new cannot be predicted, so this keeps it or not without a branch.
        int number = (int) ~row;
        long seen = seenDense[number >>> 6];
        seenDense[number >>> 6] = seen | 1L << number;
        rows[fresh] = row;
        fresh += (int) (~seen >>> number) & 1;
      } else if (row != 0 && seenSparse.add(row)) {
        weights.addSparse(row, sum.exact);
      }
    }
    // Touching the rows first lets their cache misses overlap.
    float touched = 0;
    for (int i = 0; i < fresh; i++) {
      float[] row = weights.denseRow(rows[i]);
      touched += row[row.length / 2] + row[row.length - 1];
    }
    rows[fresh] = Float.floatToRawIntBits(touched);
    weights.add(rows, 0, fresh, sum);
  }

  /** A copy of the scores so far. */
  public double[] scores() {
    return sum.total().clone();
  }
}
