package opennlp.engine.decode;

import java.util.List;
import java.util.function.Supplier;
import opennlp.tools.util.Sequence;
import org.jspecify.annotations.Nullable;

/** A sequence of labels: its last one, and a pointer to the sequence before that. */
public final class Hypothesis {
  /** The label before the first. */
  public static final int NONE = -1;

  public static final Hypothesis EMPTY = new Hypothesis();

  private final Hypothesis parent;
  private final int length;
  private final int label;
  private final double logProbability;
  private final double score;

  /** Stands in for the probabilities along the chain of parents. */
  private final @Nullable Supplier<double[]> given;

  private Hypothesis() {
    parent = this;
    length = 0;
    label = NONE;
    logProbability = 0;
    score = 0;
    given = null;
  }

  Hypothesis(Hypothesis parent, int label, double logProbability) {
    this(parent, label, logProbability, null);
  }

  private Hypothesis(
      Hypothesis parent, int label, double logProbability, @Nullable Supplier<double[]> given) {
    this.given = given;
    this.parent = parent;
    this.length = parent.length + 1;
    this.label = label;
    this.logProbability = logProbability;
    this.score = parent.score + logProbability;
  }

  /**
   * The same labels, of which there is at least one, with probabilities that are computed on
   * demand.
   */
  Hypothesis withProbabilities(Supplier<double[]> probabilities) {
    return new Hypothesis(parent, label, logProbability, probabilities);
  }

  /** The number of labels, which is also the position to label next. */
  public int length() {
    return length;
  }

  public int label() {
    return label;
  }

  /** The sequence without its last label. That of the empty sequence is empty. */
  public Hypothesis parent() {
    return parent;
  }

  /** The sum of the labels' log probabilities. */
  public double score() {
    return score;
  }

  boolean endsLike(Hypothesis other, int labels) {
    Hypothesis mine = this;
    Hypothesis theirs = other;
    for (int i = 0; i < labels && mine.length > 0; i++) {
      if (mine.label != theirs.label) {
        return false;
      }
      mine = mine.parent;
      theirs = theirs.parent;
    }
    return true;
  }

  public int[] labels() {
    int[] labels = new int[length];
    for (Hypothesis at = this; at.length > 0; at = at.parent) {
      labels[at.length - 1] = at.label;
    }
    return labels;
  }

  public String[] names(List<String> labels) {
    String[] names = new String[length];
    for (Hypothesis at = this; at.length > 0; at = at.parent) {
      names[at.length - 1] = labels.get(at.label);
    }
    return names;
  }

  /**
   * The probability of each label, given those before it; of a CRF's best labels, their marginals.
   */
  public double[] probabilities() {
    if (given != null) {
      return given.get();
    }
    double[] probabilities = new double[length];
    for (Hypothesis at = this; at.length > 0; at = at.parent) {
      probabilities[at.length - 1] = Math.exp(at.logProbability);
    }
    return probabilities;
  }

  /** The public form of this sequence, with the given names for its labels. */
  public Sequence toSequence(String[] names) {
    double[] probabilities = probabilities();
    Sequence sequence = new Sequence();
    for (int i = 0; i < length; i++) {
      sequence.add(names[i], probabilities[i]);
    }
    return sequence;
  }

  public static Sequence[] toSequences(List<Hypothesis> hypotheses, List<String> labels) {
    return hypotheses.stream()
        .map(found -> found.toSequence(found.names(labels)))
        .toArray(Sequence[]::new);
  }
}
