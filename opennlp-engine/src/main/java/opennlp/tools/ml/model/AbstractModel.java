package opennlp.tools.ml.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import opennlp.engine.linear.Link;

/** The base of this library's classifiers: their algorithm and their outcomes. */
public abstract class AbstractModel implements MaxentModel {
  /** The algorithm that made a classifier. */
  public enum ModelType {
    Maxent,
    Perceptron,
    MaxentQn,
    NaiveBayes,
    /**
     * A linear-chain CRF. On its own it evaluates a token without regard to its neighbours'
     * outcomes.
     */
    Crf
  }

  private final ModelType type;
  private final String[] outcomes;
  private final Map<String, Integer> indexes = new HashMap<>();

  protected AbstractModel(ModelType type, String[] outcomes) {
    this.type = type;
    this.outcomes = outcomes.clone();
    for (int i = 0; i < outcomes.length; i++) {
      indexes.putIfAbsent(outcomes[i], i);
    }
  }

  public final ModelType getModelType() {
    return type;
  }

  @Override
  public final double[] eval(String[] context, double[] probs) {
    System.arraycopy(eval(context), 0, probs, 0, outcomes.length);
    return probs;
  }

  @Override
  public final String getBestOutcome(double[] probs) {
    return outcomes[Link.best(probs)];
  }

  @Override
  public final String getAllOutcomes(double[] probs) {
    if (probs.length != outcomes.length) {
      throw new IllegalArgumentException(
          "Got "
              + probs.length
              + " probabilities, but the model has "
              + outcomes.length
              + " outcomes.");
    }
    StringJoiner all = new StringJoiner("  ");
    for (int i = 0; i < probs.length; i++) {
      all.add(
          outcomes[i]
              + "["
              + new BigDecimal(probs[i]).setScale(4, RoundingMode.HALF_EVEN).toPlainString()
              + "]");
    }
    return all.toString();
  }

  @Override
  public final String getOutcome(int index) {
    return outcomes[index];
  }

  @Override
  public final int getIndex(String outcome) {
    return indexes.getOrDefault(outcome, -1);
  }

  @Override
  public final int getNumOutcomes() {
    return outcomes.length;
  }
}
