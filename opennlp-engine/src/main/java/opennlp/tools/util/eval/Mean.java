package opennlp.tools.util.eval;

/** The arithmetic mean of the values added so far. */
public final class Mean {
  private double sum;
  private long count;

  public Mean() {}

  public void add(double value) {
    add(value, 1);
  }

  /** Adds a value several times. */
  public void add(double value, long times) {
    sum += value * times;
    count += times;
  }

  /** The mean, or 0 if there is no value. */
  public double mean() {
    return count == 0 ? 0 : sum / count;
  }

  public long count() {
    return count;
  }

  @Override
  public String toString() {
    return Double.toString(mean());
  }
}
