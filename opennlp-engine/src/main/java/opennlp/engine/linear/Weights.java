package opennlp.engine.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashIndex;

/**
 * The weights of a classifier, one row per feature, found by the hash of the feature's name. The
 * index holds the place of the row itself, which saves a look-up:
 *
 * <pre>
 * value &gt; 0   sparse row   start &lt;&lt; 32 | end, a range of labels[] and values[]
 * value &lt; 0   dense row    ~value is its number in dense[]
 * value = 0   unknown feature: the empty range
 * </pre>
 */
public final class Weights {
  private final HashIndex index;
  private final int[] labels;
  private final double[] values;
  private final double[][] dense;

  private Weights(Builder builder) {
    index = builder.index;
    labels = Arrays.copyOf(builder.labels, builder.size);
    values = Arrays.copyOf(builder.values, builder.size);
    dense = builder.dense.toArray(new double[0][]);
  }

  /** Adds the rows of the buffer's features, empties it, and tells whether any had a row. */
  public boolean drain(FeatureBuffer features, RowSum sum) {
    int count = features.size();
    long[] rows = features.drain(index);
    double[] scores = sum.partial;
    long any = 0;
    for (int i = 0; i < count; i++) {
      long row = rows[i];
      any |= row;
      if (row < 0) {
        sum.add(dense[(int) ~row]);
      } else {
        for (int w = (int) (row >>> 32); w < (int) row; w++) {
          scores[labels[w]] += values[w];
        }
      }
    }
    return any != 0;
  }

  /** In a model of two labels, the feature's weight for label 1 less that for label 0. */
  public double margin(long hash) {
    long row = index.get(hash);
    double margin = 0;
    for (int w = (int) (row >>> 32); w < (int) row; w++) {
      margin += (2 * labels[w] - 1) * values[w];
    }
    return margin;
  }

  /** Receives the weights of one feature. */
  interface WeightConsumer {
    void accept(int label, double weight);
  }

  /** Visits the weights of a feature. Those that are zero may be left out. */
  void forEach(long hash, WeightConsumer consumer) {
    long row = index.get(hash);
    if (row < 0) {
      double[] weights = dense[(int) ~row];
      for (int label = 0; label < weights.length; label++) {
        consumer.accept(label, weights[label]);
      }
    } else {
      for (int w = (int) (row >>> 32); w < (int) row; w++) {
        consumer.accept(labels[w], values[w]);
      }
    }
  }

  /** Takes the rows one by one. Of two with the same hash, the later counts. */
  static final class Builder {
    /** Narrower rows gain nothing from vector instructions. */
    private static final int NARROWEST_DENSE = 16;

    private final int labelCount;
    private final HashIndex index;
    private final List<double[]> dense = new ArrayList<>();
    private int[] labels;
    private double[] values;
    private int size;

    /** Where the row that is being added starts. Not 0, which would make an empty row absent. */
    private int start = 1;

    Builder(int labelCount, int features) {
      this.labelCount = labelCount;
      index = new HashIndex(features);
      labels = new int[2 * features + 2];
      values = new double[labels.length];
      size = start;
    }

    void add(int label, double weight) {
      if (size == labels.length) {
        labels = Arrays.copyOf(labels, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      labels[size] = label;
      values[size++] = weight;
    }

    void endRow(long hash) {
      if (labelCount >= NARROWEST_DENSE && (size - start) * 4L >= labelCount) {
        double[] row = new double[labelCount];
        for (int w = start; w < size; w++) {
          row[labels[w]] += values[w];
        }
        index.put(hash, ~dense.size());
        dense.add(row);
        size = start;
      } else {
        index.put(hash, (long) start << 32 | size);
        start = size;
      }
    }

    Weights build() {
      return new Weights(this);
    }
  }
}
