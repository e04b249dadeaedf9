package opennlp.engine.linear;

import java.util.Arrays;
import java.util.stream.Stream;

/** How a classifier's scores become probabilities. Both links keep the order of the scores. */
public enum Link {
  /** Maximum entropy and naive Bayes. */
  SOFTMAX,
  /** The perceptron: softmax after dividing by the largest magnitude, if that is above 1. */
  SCALED_SOFTMAX;

  /** Below this, an exponential would leave the range of a double. */
  private static final double LOWEST_EXPONENT = -690;

  /**
   * Down to this exponent, {@link #exp} is right to seven digits. Callers see even the smallest
   * probability.
   */
  private static final double LOWEST_ACCURATE = -25;

  /** The factor by which scores are multiplied before the softmax. */
  public double scale(double[] scores) {
    double largest = 1;
    if (this == SCALED_SOFTMAX) {
      for (double score : scores) {
        double magnitude = Math.abs(score);
        largest = magnitude > largest ? magnitude : largest;
      }
    }
    return 1 / largest;
  }

  /** Replaces scores by their probabilities. */
  public double[] toProbabilities(double[] scores) {
    double scale = scale(scores);
    double highest = scores[best(scores)];
    boolean close = true;
    for (double score : scores) {
      close &= (score - highest) * scale > LOWEST_ACCURATE;
    }
    if (close) {
      exp(scores, highest, scale);
    } else {
      for (int i = 0; i < scores.length; i++) {
        scores[i] = Math.exp((scores[i] - highest) * scale);
      }
    }
    double share = 1 / sum(scores);
    for (int i = 0; i < scores.length; i++) {
      scores[i] *= share;
    }
    return scores;
  }

  /** The index of the highest value; the lowest such index. */
  public static int best(double[] values) {
    int best = 0;
    double highest = values[0];
    for (int i = 1; i < values.length; i++) {
      if (values[i] > highest) {
        highest = values[i];
        best = i;
      }
    }
    return best;
  }

  /** All indexes by falling value, and the lower index first among equals. */
  public static int[] descending(double[] values) {
    Integer[] order = new Integer[values.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (a, b) -> Double.compare(values[b], values[a]));
    return Stream.of(order).mapToInt(i -> i).toArray();
  }

  /**
   * Replaces each score by {@code exp((score - highest) * scale)} and returns their sum, which is
   * right to about 1e-12. It takes exp(x) as the 1024th power of a Taylor polynomial in x / 1024:
   * plain arithmetic in short loops, which the JIT turns into vector instructions, unlike Math.exp.
   */
  public static double exponentiate(double[] scores, double highest, double scale) {
    exp(scores, highest, scale);
    return sum(scores);
  }

  /** The same without the sum. */
  public static void exp(double[] scores, double highest, double scale) {
    double factor = scale / 1024;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = Math.max((scores[i] - highest) * factor, LOWEST_EXPONENT / 1024);
    }
    for (int i = 0; i < scores.length; i++) {
      double x = scores[i];
      double root = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24))));
      double square = root * root;
      scores[i] = square * square;
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] = sixteenth(sixteenth(scores[i]));
    }
  }

  private static double sixteenth(double x) {
    double square = x * x;
    double fourth = square * square;
    double eighth = fourth * fourth;
    return eighth * eighth;
  }

  /** Four partial sums, as one would wait for each addition in turn. */
  private static double sum(double[] values) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < values.length; i += 4) {
      a += values[i];
      b += values[i + 1];
      c += values[i + 2];
      d += values[i + 3];
    }
    for (; i < values.length; i++) {
      a += values[i];
    }
    return (a + b) + (c + d);
  }
}
