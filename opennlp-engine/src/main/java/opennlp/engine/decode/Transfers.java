package opennlp.engine.decode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.RowSum;

/**
 * The weights of a linear-chain CRF for one label after another. A stored classifier has them as
 * features: one for each previous label, one for the start, and one for the end of the sentence.
 */
public final class Transfers {
  /**
   * Weights are held within this, so that no product of exponentials leaves the range of a double.
   */
  private static final double LIMIT = 30;

  /** A label with a smaller share of a position is left out of the sums. */
  private static final double NEGLIGIBLE = 1e-13;

  private final int labels;

  /** By row (the previous label, then {@link #start} and {@link #end}) and label. */
  final double[][] weights;

  final double[][] factors;

  /** By label and previous label. */
  final double[][] weightsInto;

  private final double[][] factorsInto;

  /** All weights 0. */
  public Transfers(int labels) {
    this.labels = labels;
    weights = new double[labels + 2][labels];
    factors = new double[labels + 2][labels];
    weightsInto = new double[labels][labels];
    factorsInto = new double[labels][labels];
    for (double[] row : factors) {
      Arrays.fill(row, 1);
    }
    for (double[] row : factorsInto) {
      Arrays.fill(row, 1);
    }
  }

  /** Reads the weights out of a classifier. */
  static Transfers of(LinearModel classifier) {
    Transfers transfers = new Transfers(classifier.getNumOutcomes());
    FeatureBuffer feature = classifier.newBuffer();
    RowSum sum = classifier.newSum();
    List<String> names = featureNames(classifier.labels());
    for (int row = 0; row < names.size(); row++) {
      feature.emitAll(names.subList(row, row + 1));
      double[] weights = classifier.scores(feature, sum);
      for (int label = 0; label < weights.length; label++) {
        transfers.set(row, label, weights[label]);
      }
    }
    return transfers;
  }

  /** The memory that the tables take, which a small file can make large by listing many labels. */
  public static long bytes(long labels) {
    return 4 * labels * labels * Double.BYTES;
  }

  /** The feature of each row. */
  public static List<String> featureNames(List<String> labels) {
    return Stream.concat(
            labels.stream().map(label -> "crf:after=" + label), Stream.of("crf:start", "crf:end"))
        .toList();
  }

  public int start() {
    return labels;
  }

  public int end() {
    return labels + 1;
  }

  public void set(int row, int label, double weight) {
    weights[row][label] = Math.max(-LIMIT, Math.min(LIMIT, weight));
    factors[row][label] = StrictMath.exp(weights[row][label]);
    if (row < labels) {
      weightsInto[label][row] = weights[row][label];
      factorsInto[label][row] = factors[row][label];
    }
  }

  /** Adds to {@code next} what the shares of one position pass on to the following one. */
  void forward(double[] shares, double[] next) {
    pass(shares, factors, next);
  }

  /** The same towards the start. */
  void backward(double[] shares, double[] previous) {
    pass(shares, factorsInto, previous);
  }

  private static void pass(double[] shares, double[][] rows, double[] sums) {
    for (int label = 0; label < shares.length; label++) {
      double share = shares[label];
      if (share > NEGLIGIBLE) {
        double[] row = rows[label];
        for (int i = 0; i < sums.length; i++) {
          sums[i] += share * row[i];
        }
      }
    }
  }
}
