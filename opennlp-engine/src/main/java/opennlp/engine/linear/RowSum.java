package opennlp.engine.linear;

import java.util.Arrays;

/**
 * Adds up rows of one weight per label. Rows are short, so setting up a vector loop costs as much
 * as running it: they wait here until four can be added in one pass. One thread uses a sum.
 */
public final class RowSum {
  /** The sum of all but the waiting rows. Sparse rows are added to it directly. */
  final double[] partial;

  private double[] first;
  private double[] second;
  private double[] third;
  private int waiting;

  public RowSum(int labels) {
    partial = new double[labels];
    first = partial;
    second = partial;
    third = partial;
  }

  /** Starts a new sum with one row. */
  public RowSum reset(double[] row) {
    System.arraycopy(row, 0, partial, 0, partial.length);
    waiting = 0;
    return this;
  }

  public void add(double[] row) {
    switch (waiting++) {
      case 0 -> first = row;
      case 1 -> second = row;
      case 2 -> third = row;
      default -> {
        addFour(partial, first, second, third, row);
        waiting = 0;
      }
    }
  }

  /** The sum. The caller may change the array, which is valid until the next reset. */
  public double[] total() {
    if (waiting >= 2) {
      addTwo(partial, first, second);
    }
    if (waiting % 2 == 1) {
      addOne(partial, waiting == 1 ? first : third);
    }
    waiting = 0;
    return partial;
  }

  /** The sum as a new row. The next sum starts from zero. */
  public double[] take() {
    double[] row = total().clone();
    Arrays.fill(partial, 0);
    return row;
  }

  private static void addOne(double[] sum, double[] a) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i];
    }
  }

  private static void addTwo(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] + b[i];
    }
  }

  private static void addFour(double[] sum, double[] a, double[] b, double[] c, double[] d) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (a[i] + b[i]) + (c[i] + d[i]);
    }
  }
}
