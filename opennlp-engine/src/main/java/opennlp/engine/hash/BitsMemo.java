package opennlp.engine.hash;

/**
 * A {@link Memo} for results that fit in 64 bits. They lie in one flat array, so a hit costs one
 * cache line. A slot is two longs, {@code key ^ value} and {@code value}: if threads race for it,
 * the two no longer give the key, and the slot reads as a miss.
 */
public final class BitsMemo {
  public static final long MISSING = 0;

  private final long[] slots;

  /** A cache of {@code 2^bits} results. */
  public BitsMemo(int bits) {
    slots = new long[2 << bits];
  }

  /** The value under a key from {@link TextHash#key}. */
  public long get(long key) {
    int slot = slotOf(key);
    long newer = slots[slot + 1];
    if ((slots[slot] ^ newer) == key) {
      return newer;
    }
    long older = slots[slot + 3];
    return (slots[slot + 2] ^ older) == key ? older : MISSING;
  }

  public void put(long key, long value) {
    int slot = slotOf(key);
    slots[slot + 2] = slots[slot];
    slots[slot + 3] = slots[slot + 1];
    slots[slot] = key ^ value;
    slots[slot + 1] = value;
  }

  private int slotOf(long key) {
    return (int) (key >>> 32) & (slots.length - 4);
  }
}
