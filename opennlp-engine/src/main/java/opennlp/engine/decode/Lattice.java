package opennlp.engine.decode;

import opennlp.engine.linear.Link;

/** The scores of one sentence under one model. One thread uses a lattice, for one search. */
public interface Lattice {
  /** The {@link #memory} of features that may read any earlier label. */
  int WHOLE_HISTORY = Integer.MAX_VALUE;

  int length();

  /** How many of the latest labels can change the scores of a position. */
  int memory();

  Link link();

  /**
   * The score of each label after a history. The first call for a position has the best history.
   * The caller may change the array, which is valid until the next call.
   */
  double[] scores(Hypothesis history);

  /** The likeliest labels after a history. A lattice may answer from a cache. */
  default Choices choices(Hypothesis history, int count) {
    return Choices.top(scores(history), link(), count, null);
  }
}
