package opennlp.engine.ngram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.hash.HashIndex;

/**
 * Counts of n-grams, in the order of their arrival. An n-gram is a node, reached from its prefix by
 * the id of its last word. A node whose n-gram was removed, or only ever was a prefix, is not
 * <i>stored</i>. Any number of threads may read while none writes.
 */
public final class NgramTrie {
  /** The empty n-gram. It also closes the ring of stored nodes. */
  public static final int ROOT = 0;

  /** Stands for an unknown word, and for an n-gram that has no node. */
  public static final int NONE = -1;

  /** The most tokens in an n-gram. It bounds the depth of a search. */
  public static final int MAX_LENGTH = 1000;

  private static final int MAX_NODES = 250_000_000;
  private static final int NOT_STORED = -1;

  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> vocabulary = new ArrayList<>();
  private final HashIndex edges = new HashIndex(0);
  private int[] parents = {NONE};
  private int[] words = {NONE};
  private int[] counts = {NOT_STORED};
  private int[] next = {ROOT};
  private int[] previous = {ROOT};
  private int nodes = 1;
  private int size;
  private int revision;
  private final int maxNodes;

  public NgramTrie() {
    this(MAX_NODES);
  }

  NgramTrie(int maxNodes) {
    this.maxNodes = maxNodes;
  }

  /** The number of stored n-grams. */
  public int size() {
    return size;
  }

  /** Changes whenever an n-gram comes or goes. */
  public int revision() {
    return revision;
  }

  public boolean isStored(int node) {
    return node != NONE && counts[node] != NOT_STORED;
  }

  /** The count, or 0 unless the node is stored. */
  public int count(int node) {
    return node == NONE ? 0 : Math.max(0, counts[node]);
  }

  /**
   * The stored node that came after this one. {@link #ROOT} precedes the first and ends the list.
   */
  public int next(int node) {
    return next[node];
  }

  public int find(String[] tokens) {
    return find(idsOf(tokens), 0, tokens.length);
  }

  public String[] tokens(int node) {
    String[] tokens = new String[length(node)];
    for (int i = tokens.length - 1, at = node; i >= 0; i--, at = parents[at]) {
      tokens[i] = vocabulary.get(words[at]);
    }
    return tokens;
  }

  /** Counts each run of the tokens once: the shortest runs first, and those from left to right. */
  public void addRuns(String[] tokens, int minLength, int maxLength) {
    if (minLength > tokens.length) {
      return;
    }
    int longest = checkLength(Math.min(maxLength, tokens.length));
    int[] sentence = new int[tokens.length];
    Arrays.setAll(sentence, i -> intern(tokens[i]));
    int[] runs = new int[tokens.length]; // The node of the run that starts at each token.
    for (int length = 1; length <= longest; length++) {
      for (int start = 0; start + Math.max(length, minLength) <= tokens.length; start++) {
        runs[start] = grow(runs[start], sentence[start + length - 1]);
        if (length >= minLength) {
          setCount(runs[start], Math.addExact(count(runs[start]), 1));
        }
      }
    }
  }

  /** The node of an n-gram, which is made if need be, but not stored. */
  public int findOrMake(String[] tokens) {
    checkLength(tokens.length);
    int node = ROOT;
    for (String token : tokens) {
      node = grow(node, intern(token));
    }
    return node;
  }

  /** Stores the node, after all others if it is new. */
  public void setCount(int node, int count) {
    if (!isStored(node)) {
      previous[node] = previous[ROOT];
      next[node] = ROOT;
      next[previous[ROOT]] = node;
      previous[ROOT] = node;
      size++;
      revision++;
    }
    counts[node] = count;
  }

  /** Takes the node out of the list. Its own {@link #next} stays, so that a walk can go on. */
  public void remove(int node) {
    if (isStored(node)) {
      next[previous[node]] = next[node];
      previous[next[node]] = previous[node];
      counts[node] = NOT_STORED;
      size--;
      revision++;
    }
  }

  /** Nodes are numbered from 0 to below this, each after its parent. */
  int nodes() {
    return nodes;
  }

  int parent(int node) {
    return parents[node];
  }

  int word(int node) {
    return words[node];
  }

  int length(int node) {
    int length = 0;
    for (int at = node; at != ROOT; at = parents[at]) {
      length++;
    }
    return length;
  }

  int[] idsOf(String[] tokens) {
    int[] found = new int[tokens.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = ids.getOrDefault(tokens[i], NONE);
    }
    return found;
  }

  int find(int[] sentence, int from, int to) {
    int node = ROOT;
    for (int i = from; i < to && node != NONE; i++) {
      node = child(node, sentence[i]);
    }
    return node;
  }

  int child(int node, int word) {
    long child = word == NONE ? HashIndex.ABSENT : edges.get(edge(node, word));
    return child == HashIndex.ABSENT ? NONE : (int) child;
  }

  private int grow(int node, int word) {
    int child = child(node, word);
    if (child != NONE) {
      return child;
    }
    if (nodes == parents.length) {
      makeRoom();
    }
    parents[nodes] = node;
    words[nodes] = word;
    counts[nodes] = NOT_STORED;
    edges.put(edge(node, word), nodes);
    return nodes++;
  }

  private void makeRoom() {
    if (nodes == maxNodes) {
      throw new IllegalArgumentException(
          "A model holds at most " + maxNodes + " n-grams. Use a lower order or less text.");
    }
    int room = Math.min(maxNodes, nodes + nodes / 2 + 16);
    parents = Arrays.copyOf(parents, room);
    words = Arrays.copyOf(words, room);
    counts = Arrays.copyOf(counts, room);
    next = Arrays.copyOf(next, room);
    previous = Arrays.copyOf(previous, room);
  }

  private int intern(String token) {
    Integer known = ids.get(token);
    if (known != null) {
      return known;
    }
    ids.put(token, vocabulary.size());
    vocabulary.add(token);
    return vocabulary.size() - 1;
  }

  private static long edge(int node, int word) {
    return (long) node << 32 | word;
  }

  private static int checkLength(int length) {
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "An n-gram has at most "
              + MAX_LENGTH
              + " tokens, but this one has "
              + length
              + ". Shorten it.");
    }
    return length;
  }
}
