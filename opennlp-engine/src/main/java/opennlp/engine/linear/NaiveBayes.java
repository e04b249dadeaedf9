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
    return Math.log((count + SMOOTHING) / (totals[label] + SMOOTHING * features));
  }
}
