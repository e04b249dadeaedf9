package opennlp.engine.linear;

/**
 * Adds up rows of one weight per label. One thread uses a sum.
 *
 * <p>Rows are floats, because fetching them costs more than adding them. Setting up a vector loop
 * is dear too, so rows wait until four can be added in one pass. The float sum goes over into
 * doubles every few passes, which keeps its rounding error near that of a single row.
 */
public final class RowSum {
  private static final int ROWS_PER_CARRY = 32;

  /** The sum of sparse rows, which are added here directly, and of all that was carried. */
  final double[] exact;

  private final float[] recent;
  private float[] first;
  private float[] second;
  private float[] third;

  /** The number of rows since the last carry. */
  private int rows;

  public RowSum(int labels) {
    exact = new double[labels];
    recent = new float[labels];
    first = recent;
    second = recent;
    third = recent;
  }

  /** Starts a new sum with some scores. The last sum must have been taken. */
  public RowSum reset(double[] scores) {
    System.arraycopy(scores, 0, exact, 0, exact.length);
    return this;
  }

  public void add(float[] row) {
    switch (rows++ & 3) {
      case 0 -> first = row;
      case 1 -> second = row;
      case 2 -> third = row;
      default -> addFour(recent, first, second, third, row);
    }
    if (rows == ROWS_PER_CARRY) {
      total();
    }
  }

  /** The sum. The caller may change the array, which is valid until the next reset. */
  public double[] total() {
    if ((rows & 2) != 0) {
      addTwo(recent, first, second);
    }
    if ((rows & 1) != 0) {
      addOne(recent, (rows & 2) == 0 ? first : third);
    }
    if (rows > 0) {
      carry(exact, recent);
    }
    rows = 0;
    return exact;
  }

  /** The sum as a new row. The next sum starts from zero. */
  public float[] take() {
    total();
    float[] row = new float[exact.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) exact[i];
      exact[i] = 0;
    }
    return row;
  }

  private static void carry(double[] sum, float[] recent) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += recent[i];
      recent[i] = 0;
    }
  }

  private static void addOne(float[] sum, float[] a) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i];
    }
  }

  private static void addTwo(float[] sum, float[] a, float[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] + b[i];
    }
  }

  private static void addFour(float[] sum, float[] a, float[] b, float[] c, float[] d) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (a[i] + b[i]) + (c[i] + d[i]);
    }
  }
}
