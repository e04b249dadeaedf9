package opennlp.engine.train;

/**
 * The inner loops of training, over rows of one weight per label that lie anywhere in one flat
 * array. The JIT does not vectorise loops with such offsets, so these take eight or four labels at
 * a time in registers. They run up to three places past a row, which the arrays must allow.
 */
final class DenseRows {
  static final int SLACK = 3;

  private DenseRows() {}

  /** The number of labels, rounded up to whole blocks. */
  static int width(int labels) {
    return (labels + SLACK) & ~SLACK;
  }

  /**
   * Writes the sum of the rows that start at {@code rows[from..to)} to {@code out[at..at + width)}.
   */
  static void gather(
      double[] weights, int[] rows, int from, int to, double[] out, int at, int width) {
    int label = 0;
    for (; label + 8 <= width; label += 8) {
      gatherEight(weights, rows, from, to, label, out, at + label);
    }
    if (label < width) {
      gatherFour(weights, rows, from, to, label, out, at + label);
    }
  }

  /** Adds {@code shares[0..width)} to the rows that start at {@code rows[from..to)}. */
  static void scatter(long[] sums, int[] rows, int from, int to, long[] shares, int width) {
    for (int label = 0; label < width; label += 4) {
      long a = shares[label];
      long b = shares[label + 1];
      long c = shares[label + 2];
      long d = shares[label + 3];
      if ((a | b | c | d) == 0) {
        continue;
      }
      for (int i = from; i < to; i++) {
        int w = rows[i] + label;
        sums[w + 3] += d;
        sums[w] += a;
        sums[w + 1] += b;
        sums[w + 2] += c;
      }
    }
  }

  private static void gatherEight(
      double[] weights, int[] rows, int from, int to, int label, double[] out, int at) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    double e = 0;
    double f = 0;
    double g = 0;
    double h = 0;
    for (int i = from; i < to; i++) {
      int w = rows[i] + label;
      h += weights[w + 7];
      a += weights[w];
      b += weights[w + 1];
      c += weights[w + 2];
      d += weights[w + 3];
      e += weights[w + 4];
      f += weights[w + 5];
      g += weights[w + 6];
    }
    store(out, at, a, b, c, d);
    store(out, at + 4, e, f, g, h);
  }

  private static void gatherFour(
      double[] weights, int[] rows, int from, int to, int label, double[] out, int at) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int i = from; i < to; i++) {
      int w = rows[i] + label;
      d += weights[w + 3];
      a += weights[w];
      b += weights[w + 1];
      c += weights[w + 2];
    }
    store(out, at, a, b, c, d);
  }

  private static void store(double[] out, int at, double a, double b, double c, double d) {
    out[at] = a;
    out[at + 1] = b;
    out[at + 2] = c;
    out[at + 3] = d;
  }
}
