package opennlp.engine.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashFilter;
import opennlp.engine.hash.HashIndex;

/**
 * The weights of a classifier, one row per feature, found by the hash of the feature's name. Cache
 * misses set the speed, so the index holds the place of the row itself, and a sparse weight carries
 * its label in the lowest bits of its mantissa:
 *
 * <pre>
 * row &gt; 0   sparse    start &lt;&lt; 32 | end, a range of sparse[]
 * row &lt; 0   dense     ~row is its number in dense[]
 * row = 0   unknown   the empty range
 * </pre>
 */
public final class Weights {
  private final HashIndex index;
  private final HashFilter known;
  private final long[] sparse;
  private final long labelMask;
  final float[][] dense;

  private Weights(Builder builder) {
    index = builder.index;
    known = builder.known;
    sparse = Arrays.copyOf(builder.sparse, builder.size + 1);
    labelMask = builder.labelMask;
    dense = builder.dense.toArray(new float[0][]);
  }

  /** Empties the buffer, and returns an array that starts with the row of each of its features. */
  long[] rowsOf(FeatureBuffer features) {
    int count = features.size();
    long[] hashes = features.drain();
    for (int i = 0; i < count; i++) {
      // Made 0, the unknown share one cache line of the index.
      hashes[i] &= -known.oneIfMayHave(hashes[i]);
    }
    return toRows(hashes, count);
  }

  /**
   * Empties the buffer, and returns an array that starts with the rows of its features. Most
   * unknown features are left out.
   *
   * @param ends where each group of features ends; changed to where its rows end
   */
  public long[] rowsOf(FeatureBuffer features, int[] ends, int groups) {
    long[] hashes = features.drain();
    int kept = 0;
    for (int group = 0, start = 0; group < groups; group++) {
      int end = ends[group];
      kept = keepKnown(hashes, start, end, kept);
      ends[group] = kept;
      start = end;
    }
    return toRows(hashes, kept);
  }

  /**
   * Moves the hashes of a range that the filter lets pass to follow those kept so far, and returns
   * how many that makes. Most features of several words are unknown, and are spared a cache miss.
   */
  private int keepKnown(long[] hashes, int from, int to, int keptSoFar) {
    int kept = keptSoFar;
    for (int i = from; i < to; i++) {
      long hash = hashes[i];
      hashes[kept] = hash;
      kept += known.oneIfMayHave(hash);
    }
    return kept;
  }

  private long[] toRows(long[] hashes, int count) {
    index.getAll(hashes, count);
    // As in getAll: touch every row before anything branches on one.
    long touched = 0;
    for (int i = 0; i < count; i++) {
      touched += sparse[(int) ((hashes[i] & ~(hashes[i] >> 63)) >>> 32)];
    }
    hashes[count] = touched;
    return hashes;
  }

  /** Adds the rows of the buffer's features, and empties it. */
  public void drain(FeatureBuffer features, RowSum sum) {
    int count = features.size();
    long[] hashes = features.drain();
    int kept = keepKnown(hashes, 0, count, 0);
    add(toRows(hashes, kept), 0, kept, sum);
  }

  /** Adds a range of rows, and tells whether any was of a known feature. */
  public boolean add(long[] rows, int from, int to, RowSum sum) {
    long any = 0;
    for (int i = from; i < to; i++) {
      long row = rows[i];
      any |= row;
      if (row < 0) {
        sum.add(dense[(int) ~row]);
      } else {
        addSparse(row, sum.exact);
      }
    }
    return any != 0;
  }

  /** The weights of a dense row. The caller must not change them. */
  public float[] denseRow(long row) {
    return dense[(int) ~row];
  }

  void addSparse(long row, double[] scores) {
    for (int w = (int) (row >>> 32); w < (int) row; w++) {
      scores[label(w)] += weight(w);
    }
  }

  /** In a model of two labels, a row's weight for label 1 less that for label 0. */
  public double margin(long row) {
    double margin = 0;
    for (int w = (int) (row >>> 32); w < (int) row; w++) {
      margin += (2 * label(w) - 1) * weight(w);
    }
    return margin;
  }

  /** The sum of the {@link #margin}s of the buffer's features. Empties the buffer. */
  public double drainMargin(FeatureBuffer features) {
    int count = features.size();
    long[] hashes = features.drain();
    int kept = keepKnown(hashes, 0, count, 0);
    long[] rows = toRows(hashes, kept);
    double margin = 0;
    for (int i = 0; i < kept; i++) {
      margin += margin(rows[i]);
    }
    return margin;
  }

  /** In a model of two labels, a filter that has every feature which speaks for one of them. */
  public HashFilter favouring(int label) {
    HashFilter filter = new HashFilter(Math.min(index.size(), 1 << 14));
    index.forEachHash(row -> margin(row) * (2 * label - 1) > 0, filter::add);
    return filter;
  }

  /** The row of one feature, or 0 if the model does not know it. */
  public long rowOf(long hash) {
    return index.get(hash);
  }

  private int label(int w) {
    return (int) (sparse[w] & labelMask);
  }

  private double weight(int w) {
    return Double.longBitsToDouble(sparse[w] & ~labelMask);
  }

  /** Receives the weights of one feature. */
  interface WeightConsumer {
    void accept(int label, double weight);
  }

  /** Visits the weights of a feature. Those that are zero may be left out. */
  void forEach(long hash, WeightConsumer consumer) {
    long row = index.get(hash);
    if (row < 0) {
      float[] weights = dense[(int) ~row];
      for (int label = 0; label < weights.length; label++) {
        consumer.accept(label, weights[label]);
      }
    } else {
      for (int w = (int) (row >>> 32); w < (int) row; w++) {
        consumer.accept(label(w), weight(w));
      }
    }
  }

  /** Takes the rows one by one. Of two with the same hash, the later counts. */
  static final class Builder {
    /** Narrower rows gain nothing from vector instructions. */
    private static final int NARROWEST_DENSE = 16;

    /** Rows enter the index this many at a time. */
    private static final int BATCH = 64;

    private final int labelCount;
    private final long labelMask;
    private final HashIndex index;
    private final HashFilter known;
    private final List<float[]> dense = new ArrayList<>();
    private final long[] waitingHashes = new long[BATCH + 1];
    private final long[] waitingRows = new long[BATCH];
    private int waiting;
    private long[] sparse;

    /** Where the row that is being added starts. Not 0, which would make an empty row unknown. */
    private int start = 1;

    private int size = start;

    Builder(int labelCount, int features) {
      this.labelCount = labelCount;
      labelMask = -1L >>> Long.numberOfLeadingZeros(labelCount);
      index = new HashIndex(features);
      known = new HashFilter(features);
      sparse = new long[2 * features + 2];
    }

    void add(int label, double weight) {
      if (size == sparse.length) {
        sparse = Arrays.copyOf(sparse, 2 * size);
      }
      sparse[size++] = (Double.doubleToRawLongBits(weight) & ~labelMask) | label;
    }

    void endRow(long hash) {
      known.add(hash);
      if (labelCount >= NARROWEST_DENSE && (size - start) * 6L >= labelCount) {
        float[] row = new float[labelCount];
        for (int w = start; w < size; w++) {
          row[(int) (sparse[w] & labelMask)] +=
              (float) Double.longBitsToDouble(sparse[w] & ~labelMask);
        }
        enter(hash, ~dense.size());
        dense.add(row);
        size = start;
      } else {
        enter(hash, (long) start << 32 | size);
        start = size;
      }
    }

    private void enter(long hash, long row) {
      waitingHashes[waiting] = hash;
      waitingRows[waiting++] = row;
      if (waiting == BATCH) {
        flush();
      }
    }

    private void flush() {
      index.putAll(waitingHashes, waitingRows, waiting);
      waiting = 0;
    }

    Weights build() {
      flush();
      return new Weights(this);
    }
  }
}
