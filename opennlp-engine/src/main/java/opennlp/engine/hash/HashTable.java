package opennlp.engine.hash;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A growing map from hashes to objects, for one thread.
 *
 * @param <V> the objects
 */
public final class HashTable<V> {
  private final HashIndex index;
  private final List<V> values = new ArrayList<>();

  public HashTable(int expectedSize) {
    index = new HashIndex(expectedSize);
  }

  public @Nullable V get(long hash) {
    long place = index.get(hash);
    return place == HashIndex.ABSENT ? null : values.get((int) place - 1);
  }

  /** Enters a value, and returns it. */
  public V put(long hash, V value) {
    values.add(value);
    index.put(hash, values.size());
    return value;
  }
}
