package opennlp.engine.decode;

import java.util.List;
import opennlp.engine.linear.LinearModel;

/**
 * Finds the best labels of a lattice, in the way that its classifier was trained for. Threads may
 * share one.
 */
public interface Decoder {
  /** The best sequence. */
  Hypothesis best(Lattice lattice, LabelFilter filter);

  /** Up to {@code count} sequences that score above {@code minScore}, best first. */
  List<Hypothesis> top(Lattice lattice, LabelFilter filter, int count, double minScore);

  /** Viterbi search for a CRF, else a beam of the given width. */
  static Decoder of(LinearModel classifier, int width) {
    if (classifier.isChain()) {
      return new Viterbi(Transfers.of(classifier));
    }
    return new Decoder() {
      @Override
      public Hypothesis best(Lattice lattice, LabelFilter filter) {
        return BeamSearch.best(lattice, filter, width);
      }

      @Override
      public List<Hypothesis> top(Lattice lattice, LabelFilter filter, int count, double minScore) {
        return BeamSearch.top(lattice, filter, width, count, minScore);
      }
    };
  }
}
