package opennlp.engine.ngram;

import static opennlp.engine.ngram.NgramTrie.ROOT;

import java.util.Arrays;

/**
 * What a search for the best next words needs to know of a trie. It holds until the trie changes.
 */
public final class Continuations {
  /** The rank of a node that is not stored. */
  static final int UNRANKED = Integer.MAX_VALUE;

  final NgramTrie trie;

  /** The children of node n, commonest first, are at firstChild[n] up to firstChild[n + 1]. */
  final int[] children;

  final int[] firstChild;

  /** The place of each node in the order of arrival. */
  final int[] rank;

  /** The lowest rank at or below each node. */
  final int[] firstRank;

  /** No window scores more. It can exceed 1, as a word's count is divided by the model's size. */
  final double highestScore;

  /** The length of the longest stored n-gram. */
  final int longest;

  public Continuations(NgramTrie trie) {
    this.trie = trie;
    rank = new int[trie.nodes()];
    Arrays.fill(rank, UNRANKED);
    double highest = 0;
    int length = 0;
    int place = 0;
    for (int node = trie.next(ROOT); node != ROOT; node = trie.next(node)) {
      rank[node] = place++;
      highest = Math.max(highest, Backoff.frequency(trie, node));
      length = Math.max(length, trie.length(node));
    }
    highestScore = highest;
    longest = length;

    firstRank = rank.clone();
    firstChild = new int[trie.nodes() + 1];
    for (int node = trie.nodes() - 1; node > ROOT; node--) {
      int parent = trie.parent(node);
      firstRank[parent] = Math.min(firstRank[parent], firstRank[node]);
      firstChild[parent + 1]++;
    }
    for (int node = 0; node < trie.nodes(); node++) {
      firstChild[node + 1] += firstChild[node];
    }
    children = sortedChildren(trie, firstChild);
  }

  private static int[] sortedChildren(NgramTrie trie, int[] firstChild) {
    long[] keyed = new long[trie.nodes() - 1];
    int[] free = firstChild.clone();
    for (int node = ROOT + 1; node < trie.nodes(); node++) {
      keyed[free[trie.parent(node)]++] = (long) -trie.count(node) << 32 | node;
    }
    for (int node = 0; node < trie.nodes(); node++) {
      Arrays.sort(keyed, firstChild[node], firstChild[node + 1]);
    }
    return Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
  }

  /**
   * The stored n-gram that makes the likeliest sequence when put after the tokens; of equals, the
   * one stored first. The trie must not be empty.
   */
  public String[] bestAfter(String[] tokens, int order) {
    return trie.tokens(new Prediction(this, trie.idsOf(tokens), order).search());
  }
}
