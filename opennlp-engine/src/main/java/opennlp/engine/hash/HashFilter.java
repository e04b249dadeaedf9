package opennlp.engine.hash;

/**
 * A set of hashes in one bit each, small enough to stay in the processor's nearest cache. It may
 * claim a hash that it was never given, but never denies one that it was.
 */
public final class HashFilter {
  private static final int BITS = 17;

  private final long[] bits = new long[1 << (BITS - 6)];

  public void add(long hash) {
    bits[place(hash) >>> 6] |= 1L << place(hash);
  }

  public boolean mayHave(long hash) {
    return (bits[place(hash) >>> 6] & 1L << place(hash)) != 0;
  }

  private static int place(long hash) {
    return (int) ((hash * TextHash.BASE) >>> (Long.SIZE - BITS));
  }
}
