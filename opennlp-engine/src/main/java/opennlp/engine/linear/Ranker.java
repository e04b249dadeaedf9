package opennlp.engine.linear;

import opennlp.engine.hash.FeatureBuffer;

/**
 * Scores candidates one by one, with a classifier of two outcomes. Only the differences between the
 * scores of one choice have a meaning: they are logarithms of odds. One thread uses a ranker.
 */
public final class Ranker {
  public static final String RIGHT = "right";
  public static final String WRONG = "wrong";

  private final Weights weights;
  private final FeatureBuffer features;
  private final int sign;

  /** The classifier must have the outcomes {@link #RIGHT} and {@link #WRONG}. */
  public Ranker(LinearModel classifier) {
    weights = classifier.weights();
    features = classifier.newBuffer();
    sign = classifier.getIndex(RIGHT) == 1 ? 1 : -1;
  }

  /** Where the features of the next candidate go. */
  public FeatureBuffer features() {
    return features;
  }

  /** The score of the features that were written. Empties the buffer. */
  public double score() {
    return sign * weights.drainMargin(features);
  }
}
