package opennlp.tools.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcomes of a sentence's tokens, each with its probability. Sorts best first. */
public final class Sequence implements Comparable<Sequence> {
  private final List<String> outcomes = new ArrayList<>();
  private double[] probs = new double[16];
  private double score;

  public Sequence() {}

  public Sequence(Sequence other) {
    outcomes.addAll(other.outcomes);
    probs = other.probs.clone();
    score = other.score;
  }

  /** A copy with one more outcome. */
  public Sequence(Sequence other, String outcome, double prob) {
    this(other);
    add(outcome, prob);
  }

  /** Outcomes that are all certain. */
  public Sequence(List<String> outcomes) {
    for (String outcome : outcomes) {
      add(outcome, 1);
    }
  }

  public void add(String outcome, double prob) {
    if (outcomes.size() == probs.length) {
      probs = Arrays.copyOf(probs, 2 * probs.length);
    }
    probs[outcomes.size()] = prob;
    outcomes.add(outcome);
    score += Math.log(prob);
  }

  public List<String> getOutcomes() {
    return new ArrayList<>(outcomes);
  }

  public double[] getProbs() {
    return Arrays.copyOf(probs, outcomes.size());
  }

  /** Copies the probabilities to the start of an array. */
  public void getProbs(double[] target) {
    System.arraycopy(probs, 0, target, 0, outcomes.size());
  }

  /** The sum of the natural logarithms of the probabilities. */
  public double getScore() {
    return score;
  }

  @Override
  public int compareTo(Sequence other) {
    return Double.compare(other.score, score);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sequence sequence
        && outcomes.equals(sequence.outcomes)
        && Arrays.equals(getProbs(), sequence.getProbs());
  }

  @Override
  public int hashCode() {
    return outcomes.hashCode();
  }

  @Override
  public String toString() {
    return score + " " + outcomes;
  }
}
