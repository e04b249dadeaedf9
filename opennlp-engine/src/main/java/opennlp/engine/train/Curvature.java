package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The memory of L-BFGS: the latest steps with the change of the gradient over each. They are
 * floats, as reading them takes most of an iteration's time and memory.
 */
final class Curvature {
  /** A step s, the change y of the gradient, and their dot products. */
  private static final class Pair {
    final float[] step;
    final float[] change;
    double stepByChange;
    double changeByChange;

    Pair(int size) {
      step = new float[size];
      change = new float[size];
    }
  }

  private final List<Pair> pairs = new ArrayList<>();
  private final int capacity;
  private final int size;
  private final Workers workers;

  Curvature(int capacity, int size, Workers workers) {
    this.capacity = capacity;
    this.size = size;
    this.workers = workers;
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  void remember(double[] before, double[] after, double[] gradientBefore, double[] gradientAfter)
      throws InterruptedIOException {
    Pair pair = pairs.size() == capacity ? pairs.remove(0) : new Pair(size);
    pair.stepByChange =
        workers.sum(
            size,
            (from, to) -> {
              for (int i = from; i < to; i++) {
                pair.step[i] = (float) (after[i] - before[i]);
                pair.change[i] = (float) (gradientAfter[i] - gradientBefore[i]);
              }
              return dot(pair.step, pair.change, from, to);
            });
    pair.changeByChange = workers.sum(size, (from, to) -> dot(pair.change, pair.change, from, to));
    if (pair.stepByChange > 0 && pair.changeByChange > 0) {
      pairs.add(pair);
    }
  }

  /**
   * Multiplies a vector by the estimate of the inverse Hessian, by the two-loop recursion. Each
   * pass makes one update and takes the dot product for the next, so it reads the vector once.
   */
  void apply(float[] vector) throws InterruptedIOException {
    int count = pairs.size();
    if (count == 0) {
      return;
    }
    Pair latest = pairs.get(count - 1);
    double[] alphas = new double[count];
    double dot = workers.sum(size, (from, to) -> dot(latest.step, vector, from, to));
    for (int i = count - 1; i >= 0; i--) {
      Pair pair = pairs.get(i);
      alphas[i] = dot / pair.stepByChange;
      double keep = i > 0 ? 1 : latest.stepByChange / latest.changeByChange;
      dot =
          update(
              vector,
              keep,
              -alphas[i] * keep,
              pair.change,
              i > 0 ? pairs.get(i - 1).step : pair.change);
    }
    for (int i = 0; i < count; i++) {
      Pair pair = pairs.get(i);
      dot =
          update(
              vector,
              1,
              alphas[i] - dot / pair.stepByChange,
              pair.step,
              i + 1 < count ? pairs.get(i + 1).change : vector);
    }
  }

  /**
   * Sets {@code vector = keep * vector + factor * added}, and returns its dot product with next.
   */
  private double update(float[] vector, double keep, double factor, float[] added, float[] next)
      throws InterruptedIOException {
    return workers.sum(
        size,
        (from, to) -> {
          combine(vector, (float) keep, (float) factor, added, from, to);
          return dot(vector, next, from, to);
        });
  }

  private static void combine(
      float[] vector, float keep, float factor, float[] added, int from, int to) {
    for (int i = from; i < to; i++) {
      vector[i] = keep * vector[i] + factor * added[i];
    }
  }

  private static double dot(float[] x, float[] y, int from, int to) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < to; i++) {
      a += x[i] * y[i];
    }
    return (double) a + b + c + d;
  }
}
