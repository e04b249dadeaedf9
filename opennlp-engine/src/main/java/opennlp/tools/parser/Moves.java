package opennlp.tools.parser;

import java.util.List;

/**
 * How a kind of parser gets from chunks to a tree, in one sentence.
 *
 * @param <H> a hypothesis on the way
 */
interface Moves<H> {
  /** The hypothesis before any move. There is at least one item. */
  H start(Items items);

  /** Gives the search what can follow a hypothesis. */
  void expand(H hypothesis, double score, Search<H> search);

  /** What to add to the score of a finished parse with these nodes under its root. */
  double finish(List<Node> nodes);
}
