package opennlp.tools.ml;

/** Follows a training run: see {@code TrainingParameters.setListener}. */
public interface TrainingListener {
  /** The samples are read; these are the numbers after the cutoff. */
  default void indexed(int events, int features, int outcomes) {}

  /**
   * An iteration is done. Training may end before the limit.
   *
   * @param iteration counted from 1
   * @param logLikelihood of the training data; NaN for the perceptrons
   * @param accuracy on the training data
   */
  default void iterated(int iteration, int limit, double logLikelihood, double accuracy) {}
}
