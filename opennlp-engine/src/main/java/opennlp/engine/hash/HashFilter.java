package opennlp.engine.hash;

/**
 * A set of hashes in about a byte each, which stays in the processor's cache where an index would
 * not. It may claim a hash that it was never given, but never denies one that it was.
 */
public final class HashFilter {
  /** A hash sets two bits of one word. */
  private final long[] words;

  public HashFilter(int expectedSize) {
    words = new long[Integer.highestOneBit(Math.max(expectedSize / 4, 1))];
  }

  public void add(long hash) {
    long spread = hash * TextHash.BASE;
    words[wordOf(spread)] |= 1L << (spread >>> 58) | 1L << (spread >>> 52);
  }

  public boolean mayHave(long hash) {
    return oneIfMayHave(hash) != 0;
  }

  /** {@link #mayHave} as 1 or 0, for callers that must not branch on it. */
  public int oneIfMayHave(long hash) {
    long spread = hash * TextHash.BASE;
    long word = words[wordOf(spread)];
    return (int) (word >>> (spread >>> 58) & word >>> (spread >>> 52)) & 1;
  }

  private int wordOf(long spread) {
    return (int) (spread >>> 30) & (words.length - 1);
  }
}
