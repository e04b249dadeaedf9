package opennlp.dl.internal;

import java.nio.FloatBuffer;
import java.util.Arrays;

/** What a model gives for one window: a row of numbers for each position, or one row in all. */
public record Scores(FloatBuffer values, int width, boolean perPiece) {
  /** Returns a copy. The only row of an output that is not per piece is at position 0. */
  public double[] row(int position) {
    double[] row = new double[width];
    Arrays.setAll(row, i -> values.get(position * width + i));
    return row;
  }

  /** Returns the probabilities of labels that exclude each other. */
  public double[] softmax(int position) {
    double[] row = row(position);
    double largest = Arrays.stream(row).max().orElse(0);
    Arrays.setAll(row, i -> Math.exp(row[i] - largest));
    double sum = Arrays.stream(row).sum();
    Arrays.setAll(row, i -> row[i] / sum);
    return row;
  }

  /** Returns the probability of each label on its own. */
  public double[] sigmoid(int position) {
    return Arrays.stream(row(position)).map(score -> 1 / (1 + Math.exp(-score))).toArray();
  }

  /** Returns the index of the largest value, the first of equal ones. */
  public static int best(double[] row) {
    int best = 0;
    for (int i = 1; i < row.length; i++) {
      if (row[i] > row[best]) {
        best = i;
      }
    }
    return best;
  }
}
