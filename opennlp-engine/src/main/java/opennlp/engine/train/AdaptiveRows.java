package opennlp.engine.train;

import org.jspecify.annotations.Nullable;

/**
 * Weights that learn from one gradient at a time, each with a step size of its own, under L1 and L2
 * costs (follow the regularized leader; McMahan 2011). A row takes memory from its first gradient
 * on.
 */
final class AdaptiveRows {
  /** Keeps the first steps of a weight from being full ones whatever the gradient. */
  private static final float DAMPING = 0.5f;

  private final int labels;
  private final double rate;

  /** Null where all are 0. */
  final float[] @Nullable [] weights;

  /**
   * For each label in turn: the pull of all gradients so far, and the root of the sum of their
   * squares.
   */
  private final float[] @Nullable [] states;

  private long bytesLeft = Runtime.getRuntime().maxMemory() / 5 * 3;
  private double l1;
  private double l2;

  AdaptiveRows(int rows, int labels, double rate) {
    this.labels = labels;
    this.rate = rate;
    weights = new float[rows][];
    states = new float[rows][];
  }

  /**
   * Sets the costs that go with the gradients so far: after n passes over the data, n times those
   * of one.
   */
  void charge(double l1, double l2) {
    this.l1 = l1;
    this.l2 = l2;
  }

  /** Takes a gradient for some labels of a row. */
  void update(int row, int[] which, double[] gradients, int count) {
    float[] own = weights[row];
    float[] state = states[row];
    if (own == null || state == null) {
      bytesLeft -= 3L * labels * Float.BYTES + 32;
      if (bytesLeft < 0) {
        throw new IllegalArgumentException(
            "The weights of "
                + weights.length
                + " features and "
                + labels
                + " outcomes do not fit the heap. Raise the cutoff, or give Java more memory with -Xmx.");
      }
      own = weights[row] = new float[labels];
      state = states[row] = new float[2 * labels];
    }
    for (int i = 0; i < count; i++) {
      int label = which[i];
      double gradient = gradients[i];
      double before = state[2 * label + 1];
      double root = Math.sqrt(before * before + gradient * gradient);
      state[2 * label] += (float) (gradient - (root - before) / rate * own[label]);
      state[2 * label + 1] = (float) root;
      own[label] = weight(state, label);
    }
  }

  /** Applies the current costs to the weights that have had no gradient since they rose. */
  void settle() {
    for (int row = 0; row < weights.length; row++) {
      float[] own = weights[row];
      float[] state = states[row];
      for (int label = 0; own != null && state != null && label < labels; label++) {
        if (own[label] != 0) {
          own[label] = weight(state, label);
        }
      }
    }
  }

  private float weight(float[] state, int label) {
    double pull = state[2 * label];
    double beyond = Math.abs(pull) - l1;
    return beyond <= 0
        ? 0
        : (float) (-Math.copySign(beyond, pull) / ((DAMPING + state[2 * label + 1]) / rate + l2));
  }

  double get(int row, int label) {
    float[] own = weights[row];
    return own == null ? 0 : own[label];
  }
}
