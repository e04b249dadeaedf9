package opennlp.recipes.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Spherical k-means from a seeded start. */
final class Clusters {
  private static final int ITERATIONS = 10;

  /** A column for each cluster. */
  private List<float[]> centres;

  Clusters(List<float[]> vectors, int count) {
    List<float[]> units = new ArrayList<>(vectors.stream().map(Vectors::unit).toList());
    Collections.shuffle(units, new Random(count));
    centres = Vectors.transposed(units.subList(0, count));
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      float[][] sums = new float[count][centres.size()];
      for (float[] vector : units) {
        Vectors.addScaled(sums[nearest(vector, 1)[0]], 1, vector);
      }
      centres = Vectors.transposed(Stream.of(sums).map(Vectors::unit).toList());
    }
  }

  /** The numbers of the clusters that are closest to a vector, closest first. */
  int[] nearest(float[] vector, int count) {
    return Vectors.highest(Vectors.times(vector, centres), count);
  }
}
