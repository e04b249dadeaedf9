package opennlp.engine.ngram;

import static opennlp.engine.ngram.NgramTrie.NONE;
import static opennlp.engine.ngram.NgramTrie.ROOT;

/**
 * One search for the best n-gram after an input, by branch and bound. The bounds go through the
 * same operations as the scores, each of which keeps order when it rounds. So the result is that of
 * scoring every n-gram, also where rounding or underflow makes a tie.
 */
final class Prediction {
  private final Continuations index;
  private final NgramTrie trie;
  private final int order;

  /** The words of the input that share a window with what follows, and then the candidate. */
  private final int[] words;

  private final int context;

  /** The log score of the full windows of the input. */
  private final double inputScore;

  /** The most that one more window can add to a log score. */
  private final double gain;

  private int best;
  private double bestProbability;

  Prediction(Continuations index, int[] input, int order) {
    this.index = index;
    this.trie = index.trie;
    this.order = order;
    context = Math.min(input.length, order - 1);
    words = new int[context + index.longest];
    System.arraycopy(input, input.length - context, words, 0, context);
    inputScore = input.length < order ? 0 : Backoff.logScore(trie, input, order);
    gain = Math.max(0, StrictMath.log(index.highestScore));
    // Where nothing scores above 0, all tie.
    best = trie.next(ROOT);
  }

  int search() {
    for (int dropped = 0; dropped <= context; dropped++) {
      int suffix = trie.find(words, dropped, context);
      if (suffix != NONE) {
        tryFollowers(suffix, dropped);
      }
    }
    return best;
  }

  /**
   * Tries the n-grams whose first word was seen after a suffix of the input. The bound is too low
   * for a word that was seen after a longer suffix too, but that word has had its turn.
   */
  private void tryFollowers(int suffix, int dropped) {
    boolean wordEndsWindow = context == order - 1;
    double lastScore = -1;
    double bound = 0;
    for (int i = index.firstChild[suffix]; i < index.firstChild[suffix + 1]; i++) {
      int follower = index.children[i];
      double score = wordEndsWindow ? Backoff.frequency(trie, follower) : index.highestScore;
      if (score != lastScore) {
        lastScore = score;
        bound = ceiling(inputScore + StrictMath.log(Backoff.penalised(score, dropped)), 1);
      }
      if (!beatsBest(bound, 0)) {
        return;
      }
      int first = suffix == ROOT ? follower : trie.child(ROOT, trie.word(follower));
      if (first != NONE) {
        visit(first, 1, inputScore, bound);
      }
    }
  }

  /**
   * Tries an n-gram and those that it starts.
   *
   * @param before the log score of the full windows that end before its last word
   * @param bound a probability that none of them exceeds
   */
  private void visit(int node, int length, double before, double bound) {
    if (!beatsBest(bound, index.firstRank[node])) {
      return;
    }
    int end = context + length;
    words[end - 1] = trie.word(node);
    double score =
        before + StrictMath.log(Backoff.score(trie, words, Math.max(0, end - order), end));
    double probability = StrictMath.exp(score);
    if (beatsBest(probability, index.rank[node])) {
      best = node;
      bestProbability = probability;
    }
    // A window that is not yet full is scored anew with the next word, and so bounds nothing.
    boolean full = end >= order;
    double below = full ? ceiling(score, length) : bound;
    for (int i = index.firstChild[node];
        i < index.firstChild[node + 1] && beatsBest(below, index.firstRank[node]);
        i++) {
      visit(index.children[i], length + 1, full ? score : before, below);
    }
  }

  /** The highest probability that a candidate of this score and length can grow to. */
  private double ceiling(double score, int length) {
    double highest = score;
    for (int i = length; i < index.longest && gain > 0; i++) {
      highest += gain;
    }
    return StrictMath.exp(highest);
  }

  private boolean beatsBest(double probability, int rank) {
    return rank != Continuations.UNRANKED
        && (probability > bestProbability
            || (probability == bestProbability && rank < index.rank[best]));
  }
}
