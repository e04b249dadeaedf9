package opennlp.engine.hash;

import org.jspecify.annotations.Nullable;

/**
 * A cache of fixed size that threads share without locks. A key has two slots, and a new entry
 * pushes the older one out. A race can lose an entry, which only costs its recomputation; entries
 * keep their results in final fields, so a reader sees them whole.
 *
 * @param <E> the cached result
 */
public final class Memo<E extends Memo.Entry> {
  /** A result with its key: ids, or a {@link TextHash#key}. */
  public abstract static class Entry {
    final long key;

    protected Entry(long key) {
      this.key = key;
    }
  }

  private final @Nullable Entry[] slots;

  public Memo(int capacity) {
    slots = new Entry[Math.max(2, capacity & ~1)];
  }

  @SuppressWarnings("unchecked") // Only put fills the slots.
  public @Nullable E get(long key) {
    int slot = slotOf(key);
    Entry newer = slots[slot];
    if (newer == null || newer.key == key) {
      return (E) newer;
    }
    Entry older = slots[slot + 1];
    return older != null && older.key == key ? (E) older : null;
  }

  public void put(E entry) {
    int slot = slotOf(entry.key);
    slots[slot + 1] = slots[slot];
    slots[slot] = entry;
  }

  private int slotOf(long key) {
    long spread = (key * TextHash.BASE) >>> 32;
    return (int) ((spread * slots.length) >>> 32) & ~1;
  }
}
