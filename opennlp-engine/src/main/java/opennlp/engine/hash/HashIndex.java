package opennlp.engine.hash;

import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/**
 * A map from hashes to values other than zero. It has no iteration order to depend on. Any number
 * of threads may read it once it is filled.
 */
public final class HashIndex {
  public static final long ABSENT = 0;

  /** Random, so that no file can be made to crowd one stretch of the table. */
  private static final long SECRET = ThreadLocalRandom.current().nextLong();

  /** Open addressing, at most half full. A probe reads one cache line: hash, value, hash, ... */
  private long[] slots;

  private int shift;
  private int size;

  public HashIndex(int expectedSize) {
    int bits = 32 - Integer.numberOfLeadingZeros(2 * Math.max(expectedSize, 2) - 1);
    slots = new long[2 << bits];
    shift = 64 - bits;
  }

  public long get(long hash) {
    return slots[find(hash) + 1];
  }

  /** Replaces the first {@code count} hashes by their values. The array needs one more place. */
  public void getAll(long[] hashes, int count) {
    touch(hashes, count);
    for (int i = 0; i < count; i++) {
      hashes[i] = get(hashes[i]);
    }
  }

  /** Enters the first {@code count} hashes in order. Their array needs one more place. */
  public void putAll(long[] hashes, long[] values, int count) {
    touch(hashes, count);
    for (int i = 0; i < count; i++) {
      put(hashes[i], values[i]);
    }
  }

  /**
   * A probe branches on what it loads, so its cache miss would stall the next one. Touching all
   * slots first lets the misses overlap; the sum is stored so that the loads are not dropped.
   */
  private void touch(long[] hashes, int count) {
    long touched = 0;
    for (int i = 0; i < count; i++) {
      touched += slots[home(hashes[i])];
    }
    hashes[count] = touched;
  }

  public void put(long hash, long value) {
    int slot = find(hash);
    if (slots[slot + 1] == ABSENT) {
      fill(slot, hash, value);
    } else {
      slots[slot + 1] = value;
    }
  }

  /** For use as a set: enters the hash, and tells whether it is new. */
  public boolean add(long hash) {
    int slot = find(hash);
    if (slots[slot + 1] != ABSENT) {
      return false;
    }
    fill(slot, hash, 1);
    return true;
  }

  /** Passes on the hashes whose values pass a test, in no fixed order. */
  public void forEachHash(LongPredicate test, LongConsumer action) {
    for (int i = 0; i < slots.length; i += 2) {
      if (slots[i + 1] != ABSENT && test.test(slots[i + 1])) {
        action.accept(slots[i]);
      }
    }
  }

  public int size() {
    return size;
  }

  private int home(long hash) {
    return (int) (((hash ^ SECRET) * TextHash.BASE) >>> shift) << 1;
  }

  private int find(long hash) {
    long[] table = slots;
    int slot = home(hash);
    while (table[slot] != hash && table[slot + 1] != ABSENT) {
      slot = (slot + 2) & (table.length - 1);
    }
    return slot;
  }

  private void fill(int slot, long hash, long value) {
    slots[slot] = hash;
    slots[slot + 1] = value;
    if (++size > slots.length / 4) {
      grow();
    }
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    shift--;
    for (int i = 0; i < old.length; i += 2) {
      if (old[i + 1] != ABSENT) {
        int slot = find(old[i]);
        slots[slot] = old[i];
        slots[slot + 1] = old[i + 1];
      }
    }
  }
}
