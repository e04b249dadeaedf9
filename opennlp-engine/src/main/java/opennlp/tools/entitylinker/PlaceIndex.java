package opennlp.tools.entitylinker;

import java.util.Arrays;
import java.util.stream.IntStream;
import opennlp.engine.hash.TextHash;

/**
 * From texts to the numbers of places, in eight bytes a pair. It keeps 50 bits of a text's hash: 12
 * choose a bucket, and 38 share a long with the number. Any number of threads may read it once it
 * is sorted.
 */
final class PlaceIndex {
  private static final int BUCKET_BITS = 12;
  private static final int NUMBER_BITS = 26;
  private static final long NUMBER_MASK = (1L << NUMBER_BITS) - 1;

  private final long[][] buckets = new long[1 << BUCKET_BITS][];
  private final int[] sizes = new int[buckets.length];
  private long capacity;

  PlaceIndex() {
    Arrays.fill(buckets, new long[0]);
  }

  /** Enters a pair. The same pair may be entered again only before the next place is. */
  void add(String text, int number) {
    long hash = hash(text);
    int bucket = bucket(hash);
    long pair = (hash & ~NUMBER_MASK) | number;
    int size = sizes[bucket];
    if (size > 0 && buckets[bucket][size - 1] == pair) {
      return;
    }
    if (size == buckets[bucket].length) {
      int more = size / 4 + 4;
      buckets[bucket] = Arrays.copyOf(buckets[bucket], size + more);
      capacity += more;
    }
    buckets[bucket][sizes[bucket]++] = pair;
  }

  /** Ends the filling. */
  void sort() {
    for (int bucket = 0; bucket < buckets.length; bucket++) {
      buckets[bucket] = Arrays.copyOf(buckets[bucket], sizes[bucket]);
      Arrays.sort(buckets[bucket]);
    }
  }

  /** The numbers that were entered with the text, in rising order. Rarely, one comes twice. */
  IntStream find(String text) {
    long hash = hash(text);
    long[] pairs = buckets[bucket(hash)];
    long lowest = hash & ~NUMBER_MASK;
    int found = Arrays.binarySearch(pairs, lowest);
    return IntStream.iterate(
            found < 0 ? -found - 1 : found,
            i -> i < pairs.length && (pairs[i] & ~NUMBER_MASK) == lowest,
            i -> i + 1)
        .map(i -> (int) (pairs[i] & NUMBER_MASK));
  }

  long bytes() {
    return capacity * Long.BYTES;
  }

  private static int bucket(long hash) {
    return (int) hash & ((1 << BUCKET_BITS) - 1);
  }

  private static long hash(String text) {
    long hash = TextHash.EMPTY;
    for (int i = 0; i < text.length(); i++) {
      hash = TextHash.mix(hash, text.charAt(i));
    }
    return TextHash.mix(hash, text.length());
  }
}
