package opennlp.engine.train;

import java.util.Arrays;

/**
 * A copy of a perceptron's whole-number weights, four labels to a long. A quarter of the additions
 * and of the memory is then enough to see that an event is classified rightly, as nearly all are.
 */
final class PackedRows {
  private static final int LANES = 4;
  private static final int BITS = Long.SIZE / LANES;
  private static final long ONES = 0x0001_0001_0001_0001L;
  private static final long SIGNS = ONES << (BITS - 1);

  /** Scores must stay below this, so that their differences fit in a lane. */
  private static final int LIMIT = 1 << (BITS - 2);

  /** The words of a row are added this many at a time, and may run that far past it. */
  private static final int BLOCK = 3;

  private final int words;

  /** The sign bits of the lanes that hold a label. */
  private final long[] used;

  private final long[] scores;

  /** Where each feature's row starts. Those without one point to the row of zeros at 0. */
  private final int[] starts;

  private long[] rows;
  private int size;
  private long largest;

  PackedRows(int features, int labels) {
    words = (labels + LANES - 1) / LANES;
    used = new long[words];
    for (int label = 0; label < labels; label++) {
      used[label / LANES] |= unit(label) << (BITS - 1);
    }
    scores = new long[words + BLOCK];
    starts = new int[features];
    rows = new long[words + BLOCK];
    size = words;
  }

  /** Adds 1 or -1 to a weight, which then is {@code result}. */
  void add(int feature, int label, int change, double result) {
    if (starts[feature] == 0) {
      if (size + words + BLOCK > rows.length) {
        rows = Arrays.copyOf(rows, IntList.grown((long) size + words + BLOCK));
      }
      starts[feature] = size;
      size += words;
    }
    rows[starts[feature] + label / LANES] += change * unit(label);
    largest = Math.max(largest, (long) Math.abs(result));
  }

  /** True only if the label scores above all others. False too if the scores might not fit. */
  boolean wins(int label, int[] features, int from, int to) {
    if (largest * (to - from) >= LIMIT) {
      return false;
    }
    for (int word = 0; word < words; word += BLOCK) {
      addBlock(word, features, from, to);
    }
    long own = scores[label / LANES] >>> (label % LANES * BITS) & ((1L << BITS) - 1);
    int asHigh = 0;
    for (int word = 0; word < words; word++) {
      // A lane keeps its sign bit if its score is at least that of the label.
      asHigh += Long.bitCount(((scores[word] | SIGNS) - own * ONES) & used[word]);
    }
    return asHigh == 1;
  }

  /** Each sum starts from the limit, so that no lane ends below zero and borrows from the next. */
  private void addBlock(int word, int[] features, int from, int to) {
    long a = LIMIT * ONES;
    long b = a;
    long c = a;
    for (int i = from; i < to; i++) {
      int at = starts[features[i]] + word;
      c += rows[at + 2];
      a += rows[at];
      b += rows[at + 1];
    }
    scores[word] = a;
    scores[word + 1] = b;
    scores[word + 2] = c;
  }

  private static long unit(int label) {
    return 1L << (label % LANES * BITS);
  }
}
