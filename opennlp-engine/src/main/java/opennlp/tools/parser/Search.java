package opennlp.tools.parser;

import static opennlp.tools.parser.AbstractBottomUpParser.INC_NODE;
import static opennlp.tools.parser.AbstractBottomUpParser.TOP_NODE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import opennlp.tools.util.Sequence;

/**
 * The beam search of one sentence. Round 0 tags, round 1 chunks, and each later round makes one
 * move in each of the best hypotheses.
 *
 * @param <H> a hypothesis of the later rounds
 */
final class Search<H> {
  private static final double LOWEST_SCORE = -100_000;

  private final Nodes nodes;
  private final Moves<H> moves;
  private final Chunkings chunkings;
  private final int width;
  private final int wanted;
  private final Pool<List<Node>> finished;
  private double lowestFinished = Double.POSITIVE_INFINITY;

  /** Most successors drop out of the beam again, so their nodes are made only when needed. */
  private Pool<Supplier<H>> next;

  Search(Nodes nodes, Moves<H> moves, Chunkings chunkings, int width, int wanted) {
    this.nodes = nodes;
    this.moves = moves;
    this.chunkings = chunkings;
    this.width = width;
    this.wanted = wanted;
    finished = new Pool<>(Math.max(width, wanted));
    next = new Pool<>(width);
  }

  Parse[] run(Sequence[] taggings) {
    Pool<Sequence> tagged = new Pool<>(width);
    for (Sequence tags : taggings) {
      if (nodes.length() == 1) {
        complete(tags.getScore(), nodes.tagged(tags)[0]);
      } else {
        tagged.offer(tags.getScore(), tags);
      }
    }
    Pool<Chunkings.Found> chunked = chunk(tagged);
    if (goesOn(chunked, 2)) {
      for (int rank = 0; rank < chunked.size(); rank++) {
        start(chunked.get(rank).nodes(), chunked.score(rank));
      }
      for (int round = 3; goesOn(next, round); round++) {
        Pool<Supplier<H>> open = next;
        next = new Pool<>(width);
        for (int rank = 0; rank < open.size(); rank++) {
          moves.expand(open.get(rank).get(), open.score(rank), this);
        }
      }
    }
    if (finished.size() == 0) {
      return new Parse[] {
        chunked.size() > 0
            ? nodes.root(INC_NODE, chunked.get(0).nodes(), chunked.score(0))
            : nodes.root(INC_NODE, List.of(nodes.tagged(taggings[0])), taggings[0].getScore())
      };
    }
    Parse[] trees = new Parse[Math.min(wanted, finished.size())];
    Arrays.setAll(trees, rank -> nodes.root(TOP_NODE, finished.get(rank), finished.score(rank)));
    return trees;
  }

  private Pool<Chunkings.Found> chunk(Pool<Sequence> tagged) {
    Pool<Chunkings.Found> chunked = new Pool<>(width);
    double lowest = Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < tagged.size(); rank++) {
      double least =
          chunked.isFull() ? lowest : finished.size() > 0 ? finished.score(0) : LOWEST_SCORE;
      for (Chunkings.Found found : chunkings.best(tagged.get(rank), least - tagged.score(rank))) {
        double score = tagged.score(rank) + found.score();
        if (found.isOneChunk()) {
          complete(score, found.nodes().get(0));
        } else {
          lowest = Math.min(lowest, score);
          chunked.offer(score, found);
        }
      }
    }
    return chunked;
  }

  private boolean goesOn(Pool<?> open, int round) {
    if (open.size() == 0 || round >= 2 * nodes.length() + 3) {
      return false;
    }
    // Scores only fall, so nothing that is still open can change the result then.
    if (finished.size() >= wanted && open.score(0) < finished.score(wanted - 1)) {
      return false;
    }
    // It reads as if it were the wrong way round, but the trees depend on it.
    return finished.size() < width || open.score(0) < lowestFinished;
  }

  private void start(List<Node> sequence, double score) {
    Items items = new Items(sequence);
    if (items.size() == 0) {
      finishAsItIs(score, sequence);
    } else {
      moves.expand(moves.start(items), score, this);
    }
  }

  /** Whether an incomplete successor with this score could still get into the beam. */
  boolean wants(double score) {
    return next.wants(score);
  }

  void open(double score, Supplier<H> successor) {
    next.offer(score, successor);
  }

  /** Takes a successor that is one node over the whole sentence. */
  void complete(double score, Node node) {
    double total = score + moves.finish(List.of(node));
    lowestFinished = Math.min(lowestFinished, total);
    finished.offer(total, List.of(node));
  }

  /** Takes a hypothesis that no move can change. */
  void finishAsItIs(double score, List<Node> sequence) {
    finished.offer(score + moves.finish(sequence), sequence);
  }
}
