package opennlp.tools.ml.model;

import org.jspecify.annotations.Nullable;

/** A classifier of any algorithm. Unknown features are skipped, and a repeated one counts again. */
public interface MaxentModel {
  /** The probability of each outcome, by index. */
  double[] eval(String[] context);

  /** Writes the probabilities into {@code probs} and returns it. */
  double[] eval(String[] context, double[] probs);

  /** The probabilities with a real value for each feature; null stands for all 1. */
  double[] eval(String[] context, float @Nullable [] values);

  String getBestOutcome(double[] probs);

  /** All outcomes with their probabilities, as in {@code yes[0.7500]}, two spaces apart. */
  String getAllOutcomes(double[] probs);

  String getOutcome(int index);

  /** The index of an outcome, or -1. */
  int getIndex(String outcome);

  int getNumOutcomes();
}
