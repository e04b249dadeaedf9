package opennlp.engine.ngram;

/**
 * Scores by "stupid backoff": the relative frequency of a window, or failing that 0.4 times the
 * score of the window without its first word. The order of the arithmetic is that of Apache
 * OpenNLP, because rounding decides between predictions that tie.
 */
public final class Backoff {
  private static final double PENALTY = 0.4;

  private Backoff() {}

  /**
   * The product of the scores of all windows of {@code order} tokens, or of the one shorter one.
   */
  public static double probability(NgramTrie trie, String[] tokens, int order) {
    if (trie.size() == 0 || tokens.length == 0) {
      return 0;
    }
    return StrictMath.exp(logScore(trie, trie.idsOf(tokens), order));
  }

  static double logScore(NgramTrie trie, int[] sentence, int order) {
    double sum = 0;
    for (int end = Math.min(order, sentence.length); end <= sentence.length; end++) {
      sum += StrictMath.log(score(trie, sentence, Math.max(0, end - order), end));
    }
    return sum;
  }

  static double score(NgramTrie trie, int[] sentence, int from, int to) {
    for (int start = from; start < to; start++) {
      int node = trie.find(sentence, start, to);
      if (trie.count(node) > 0) {
        return penalised(frequency(trie, node), start - from);
      }
    }
    return 0;
  }

  /** A count over that of its prefix, or over the number of n-grams if the prefix has none. */
  static double frequency(NgramTrie trie, int node) {
    int prefix = trie.count(trie.parent(node));
    return (double) trie.count(node) / (prefix > 0 ? prefix : trie.size());
  }

  static double penalised(double score, int droppedWords) {
    double lowered = score;
    for (int i = 0; i < droppedWords && lowered > 0; i++) {
      lowered *= PENALTY;
    }
    return lowered;
  }
}
