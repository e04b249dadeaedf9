package opennlp.engine.train;

import opennlp.engine.hash.HashIndex;

/**
 * Dense rows that many events have side by side, such as the suffixes of a word. Each such pair
 * gets a row of its own after the model's, so that it is added up once per iteration and not once
 * per event. Pairs of pairs follow, round by round.
 */
final class RowPairs {
  private static final int ROUNDS = 4;

  /** One event in this many is counted. A pair gets a row if it is seen often enough in those. */
  private static final int STRIDE = 8;

  private static final int OFTEN = 12;

  private final int labels;
  private final int first;

  /** The starts of the two rows of each pair. */
  private final IntList parts = new IntList();

  /**
   * Replaces pairs in each event's dense rows, which lie from its start up to its entry in {@code
   * ends}, and lowers that entry.
   */
  RowPairs(Events events, int[] ends, Layout layout) {
    labels = layout.labels;
    first = layout.size;
    for (int round = 0; round < ROUNDS; round++) {
      HashIndex pairs = choose(events, ends);
      for (int event = 0; event < events.size; event++) {
        ends[event] = replace(pairs, events.features, events.starts[event], ends[event]);
      }
    }
  }

  /** The end of the last row. */
  int end() {
    return IntList.checked(first + (long) parts.size / 2 * labels);
  }

  /** Fills in the weights of the pairs. */
  void sum(double[] weights) {
    for (int i = 0, at = first; i < parts.size; i += 2, at += labels) {
      int left = parts.values[i];
      int right = parts.values[i + 1];
      for (int label = 0; label < labels; label++) {
        weights[at + label] = weights[left + label] + weights[right + label];
      }
    }
  }

  /** Hands the counts of the pairs on to their parts, and leaves zeros. */
  void spread(long[] counts) {
    for (int i = parts.size - 2, at = end() - labels; i >= 0; i -= 2, at -= labels) {
      int left = parts.values[i];
      int right = parts.values[i + 1];
      for (int label = 0; label < labels; label++) {
        counts[left + label] += counts[at + label];
        counts[right + label] += counts[at + label];
        counts[at + label] = 0;
      }
    }
  }

  /** Counts as {@link #replace} will scan: a chosen pair hides the one that overlaps it. */
  private HashIndex choose(Events events, int[] ends) {
    HashIndex seen = new HashIndex(1 << 10);
    HashIndex chosen = new HashIndex(1 << 10);
    int[] rows = events.features;
    for (int event = 0; event < events.size; event += STRIDE) {
      for (int i = events.starts[event]; i + 1 < ends[event]; i++) {
        long key = key(rows, i);
        long count = seen.get(key) + 1;
        seen.put(key, count);
        if (count == OFTEN) {
          chosen.put(key, end());
          parts.add(rows[i]);
          parts.add(rows[i + 1]);
        }
        i += count >= OFTEN ? 1 : 0;
      }
    }
    return chosen;
  }

  private static int replace(HashIndex pairs, int[] rows, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      long pair = i + 1 < to ? pairs.get(key(rows, i)) : HashIndex.ABSENT;
      rows[end++] = pair == HashIndex.ABSENT ? rows[i] : (int) pair;
      i += pair == HashIndex.ABSENT ? 0 : 1;
    }
    return end;
  }

  private static long key(int[] rows, int at) {
    return (long) rows[at] << 32 | rows[at + 1];
  }
}
