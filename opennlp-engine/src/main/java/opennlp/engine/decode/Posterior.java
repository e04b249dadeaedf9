package opennlp.engine.decode;

import opennlp.engine.linear.Link;

/**
 * The probabilities of labels under a linear-chain CRF, by the forward-backward algorithm. Each
 * position's values are scaled to add up to 1.
 */
public final class Posterior {
  private final Transfers transfers;

  /** By position and label: the weight of all that leads up to the label, with its own. */
  private final double[][] upTo;

  /** The weight of the label and of all that follows it. */
  private final double[][] onwards;

  private final double[][] marginals;

  /**
   * Takes the score of each label at each position, of which there is at least one. Leaves the
   * scores as they are.
   */
  public Posterior(Transfers transfers, double[][] scores) {
    this.transfers = transfers;
    int length = scores.length;
    int labels = scores[0].length;
    upTo = new double[length][labels];
    onwards = new double[length][];
    marginals = new double[length][labels];
    System.arraycopy(transfers.factors[transfers.start()], 0, upTo[0], 0, labels);
    for (int i = 0; i < length; i++) {
      onwards[i] = scores[i].clone();
      Link.exp(onwards[i], scores[i][Link.best(scores[i])], 1);
      if (i > 0) {
        transfers.forward(upTo[i - 1], upTo[i]);
      }
      multiply(upTo[i], onwards[i]);
    }
    System.arraycopy(transfers.factors[transfers.end()], 0, marginals[length - 1], 0, labels);
    for (int i = length - 1; i >= 0; i--) {
      if (i < length - 1) {
        transfers.backward(onwards[i + 1], marginals[i]);
      }
      multiply(onwards[i], marginals[i]);
      multiply(marginals[i], upTo[i]);
    }
  }

  /** Multiplies, and scales the products to a sum of 1. */
  private static void multiply(double[] values, double[] factors) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
      sum += values[i];
    }
    double scale = 1 / sum;
    for (int i = 0; i < values.length; i++) {
      values[i] *= scale;
    }
  }

  /** The probability of each label at a position. The caller must not change them. */
  public double[] marginals(int position) {
    return marginals[position];
  }

  /**
   * Writes the probability of each label at a position, given the row of {@link Transfers} before
   * it.
   */
  public void following(int row, int position, double[] probabilities) {
    System.arraycopy(transfers.factors[row], 0, probabilities, 0, probabilities.length);
    multiply(probabilities, onwards[position]);
  }
}
