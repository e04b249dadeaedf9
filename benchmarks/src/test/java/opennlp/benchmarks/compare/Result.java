package opennlp.benchmarks.compare;

import java.util.Arrays;
import java.util.List;

/**
 * One answer in JDK types.
 *
 * @param labels must be identical on both sides: tags, lemmas, offsets
 * @param probabilities must agree within {@link #TOLERANCE}
 * @param score the logarithm of the probability that ranks this among others; 0 if there are none
 */
public record Result(List<?> labels, List<Double> probabilities, double score) {
  public static final double TOLERANCE = 1e-5;

  /** In an expected result, stands for a probability of which the peer's answer says nothing. */
  public static final double ANY = -1;

  /** Returns the answer of a call that ranks nothing. */
  public static List<Result> only(List<?> labels, double... probabilities) {
    return List.of(ranked(labels, 0, probabilities));
  }

  /** Returns an entry of a ranking. */
  public static Result ranked(List<?> labels, double score, double... probabilities) {
    return new Result(List.copyOf(labels), Arrays.stream(probabilities).boxed().toList(), score);
  }

  boolean matches(Result expected) {
    return labels.equals(expected.labels)
        && largestGap(expected) <= TOLERANCE
        && hasScoreOf(expected);
  }

  /** Returns the largest difference between two probabilities; NaN if either is NaN. */
  double largestGap(Result expected) {
    if (probabilities.size() != expected.probabilities.size()) {
      return Double.POSITIVE_INFINITY;
    }
    double gap = 0;
    for (int i = 0; i < probabilities.size(); i++) {
      double theirs = expected.probabilities.get(i);
      gap = Math.max(gap, theirs == ANY ? 0 : Math.abs(probabilities.get(i) - theirs));
    }
    return gap;
  }

  /** Whether, at or after the first label that differs, the two are for once equally likely. */
  boolean forksAtTieWith(Result other) {
    boolean forked = false;
    double logRatio = 0;
    for (int i = 0; i < Math.min(probabilities.size(), other.probabilities.size()); i++) {
      forked |= !labels.get(i).equals(other.labels.get(i));
      logRatio += Math.log(probabilities.get(i) / other.probabilities.get(i));
      if (forked && Math.abs(logRatio) <= TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  /** Rounding adds up over the terms of a score, so a large score is allowed more of it. */
  private boolean hasScoreOf(Result other) {
    return score == other.score
        || Math.abs(score - other.score) <= TOLERANCE * Math.max(1, Math.min(-score, -other.score));
  }
}
