package opennlp.engine.linear;

/** Turns the counts of a naive Bayes classifier into the weights and bias of a linear one. */
final class NaiveBayes {
  private static final double SMOOTHING = 0.05;

  /** Stands for the logarithm of a zero prior, and unlike it can be subtracted from itself. */
  private static final double IMPOSSIBLE = -1e300;

  private final double[] totals;
  private final int features;

  NaiveBayes(double[] totals, int features) {
    this.totals = totals;
    this.features = features;
  }

  double[] logPriors() {
    double all = 0;
    for (double total : totals) {
      all += total;
    }
    double[] priors = new double[totals.length];
    for (int label = 0; label < totals.length; label++) {
      priors[label] = totals[label] > 0 ? Math.log(totals[label] / all) : IMPOSSIBLE;
    }
    return priors;
  }

  double weight(int label, double count) {
    return Math.log((count + SMOOTHING) / denominator(label));
  }

  /** The weight of a feature that has a real value, which multiplies its count. */
  double withValue(int label, double weight, double value) {
    double count = Math.max(0, Math.exp(weight) * denominator(label) - SMOOTHING);
    return weight == 0 ? 0 : weight(label, count * value);
  }

  private double denominator(int label) {
    return totals[label] + SMOOTHING * features;
  }
}
