package opennlp.engine.decode;

import opennlp.engine.linear.Link;

/**
 * Takes the best allowed label at each position. Where neither scores nor filter read the history,
 * that is the beam search's result for every width, found without one exponential.
 */
public final class Greedy {
  private Greedy() {}

  /** The best labels. The result's probabilities are not computed, and all read as 1. */
  public static Hypothesis labels(Lattice lattice, LabelFilter filter) {
    Hypothesis best = Hypothesis.EMPTY;
    for (int i = 0; i < lattice.length(); i++) {
      double[] scores = lattice.scores(best);
      int label = Link.best(scores);
      best =
          new Hypothesis(
              best, filter.allows(best, label) ? label : bestAllowed(scores, best, filter), 0);
    }
    return best;
  }

  private static int bestAllowed(double[] scores, Hypothesis history, LabelFilter filter) {
    for (int label = 0; label < scores.length; label++) {
      if (!filter.allows(history, label)) {
        scores[label] = Double.NEGATIVE_INFINITY;
      }
    }
    return Link.best(scores);
  }
}
