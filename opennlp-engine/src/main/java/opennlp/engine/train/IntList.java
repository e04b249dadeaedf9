package opennlp.engine.train;

import java.util.Arrays;

/** A growing array of ints. */
final class IntList {
  /** The most elements that one array can hold. */
  static final int MAX_SIZE = Integer.MAX_VALUE - 16;

  int[] values = new int[1 << 8];
  int size;

  /** A length for an array that must hold {@code needed} elements, with room to grow. */
  static int grown(long needed) {
    return (int) Math.min(MAX_SIZE, checked(needed) * 3L / 2);
  }

  static int checked(long size) {
    if (size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "Training needs "
              + size
              + " numbers in one table; the limit is "
              + MAX_SIZE
              + ". Raise the cutoff or use less data.");
    }
    return (int) size;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, grown(size + 1L));
    }
    values[size++] = value;
  }
}
