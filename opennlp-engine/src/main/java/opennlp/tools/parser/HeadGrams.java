package opennlp.tools.parser;

import java.util.List;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.hash.TextHash;

/**
 * The frequent sequences of up to three head words. In training, rarer ones make no build features.
 */
final class HeadGrams {
  /** What parsing uses: it tries every feature. */
  static final HeadGrams ALL = new HeadGrams(0);

  private final HashIndex counts = new HashIndex(1 << 10);
  private final int cutoff;

  HeadGrams(int cutoff) {
    this.cutoff = cutoff;
  }

  void countWord(String word) {
    count(TextHash.mix(0, TextHash.of(word)));
  }

  /** Counts every two and three in a row. */
  void countRuns(List<Node> nodes) {
    for (int start = 0; start < nodes.size(); start++) {
      long key = TextHash.mix(0, nodes.get(start).word.hash());
      for (int i = start + 1; i < Math.min(start + 3, nodes.size()); i++) {
        key = TextHash.mix(key, nodes.get(i).word.hash());
        count(key);
      }
    }
  }

  private void count(long key) {
    counts.put(key, counts.get(key) + 1);
  }

  boolean has(Slot slot) {
    return cutoff <= 0 || isFrequent(slot);
  }

  boolean has(Slot a, Slot b) {
    return cutoff <= 0 || hasRun(a, b);
  }

  boolean has(Slot a, Slot b, Slot c) {
    return cutoff <= 0 || hasRun(a, b, c);
  }

  private boolean hasRun(Slot... slots) {
    boolean nextToCurrent = false;
    boolean eachFrequent = true;
    for (Slot slot : slots) {
      nextToCurrent |= Math.abs(slot.offset()) == 1 && slot.node() != null;
      eachFrequent &= isFrequent(slot);
    }
    return (eachFrequent || !nextToCurrent) && isFrequent(slots);
  }

  /** A sequence with a missing node counts as frequent. */
  private boolean isFrequent(Slot... slots) {
    long key = 0;
    for (Slot slot : slots) {
      Node node = slot.node();
      if (node == null) {
        return true;
      }
      key = TextHash.mix(key, node.word.hash());
    }
    return counts.get(key) >= cutoff;
  }
}
