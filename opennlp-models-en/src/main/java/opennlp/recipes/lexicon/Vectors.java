package opennlp.recipes.lexicon;

import java.util.ArrayList;
import java.util.List;

/**
 * Linear algebra on lists of vectors. Sums go in a fixed order, so results are the same everywhere.
 */
final class Vectors {
  private static final int POWER_ITERATIONS = 40;

  private Vectors() {}

  static float dot(float[] a, float[] b) {
    float sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void addScaled(float[] target, float factor, float[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** The vector with length 1, unless it is 0. */
  static float[] unit(float[] vector) {
    float[] unit = new float[vector.length];
    float square = dot(vector, vector);
    addScaled(unit, square == 0 ? 0 : (float) (1 / Math.sqrt(square)), vector);
    return unit;
  }

  /** The directions of the vectors from their mean. */
  static List<float[]> centred(List<float[]> vectors) {
    float[] mean = new float[vectors.get(0).length];
    vectors.forEach(vector -> addScaled(mean, 1f / vectors.size(), vector));
    return vectors.stream()
        .map(
            vector -> {
              float[] moved = vector.clone();
              addScaled(moved, -1, mean);
              return unit(moved);
            })
        .toList();
  }

  static List<float[]> transposed(List<float[]> rows) {
    float[][] columns = new float[rows.get(0).length][rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = rows.get(row)[column];
      }
    }
    return List.of(columns);
  }

  /** A vector times a matrix. It adds whole rows, which the JIT vectorises. */
  static float[] times(float[] vector, List<float[]> rows) {
    float[] product = new float[rows.get(0).length];
    for (int i = 0; i < vector.length; i++) {
      addScaled(product, vector[i], rows.get(i));
    }
    return product;
  }

  /** Centred vectors in the coordinates of their first principal axes, by orthogonal iteration. */
  static List<float[]> principal(List<float[]> vectors, int count) {
    List<float[]> covariance =
        transposed(vectors).stream().map(column -> times(column, vectors)).toList();
    List<float[]> axes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      float[] axis = vectors.get(i * (vectors.size() / count));
      for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
        axis = times(axis, covariance);
        for (float[] earlier : axes) {
          addScaled(axis, -dot(axis, earlier), earlier);
        }
        axis = unit(axis);
      }
      axes.add(axis);
    }
    List<float[]> projection = transposed(axes);
    return vectors.stream().map(vector -> times(vector, projection)).toList();
  }

  /** The indices of the highest values, highest first. */
  static int[] highest(float[] values, int count) {
    float[] left = values.clone();
    int[] best = new int[count];
    for (int rank = 0; rank < count; rank++) {
      int top = 0;
      for (int i = 1; i < left.length; i++) {
        if (left[i] > left[top]) {
          top = i;
        }
      }
      best[rank] = top;
      left[top] = Float.NEGATIVE_INFINITY;
    }
    return best;
  }
}
