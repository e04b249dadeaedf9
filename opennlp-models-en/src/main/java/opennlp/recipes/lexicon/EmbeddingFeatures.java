package opennlp.recipes.lexicon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Turns embeddings into features that a linear model can use. In the order of an entry:
 *
 * <pre>
 * a7 b201 c930   its cluster among 64, 256 and 1,024
 * Given1 Given2  how much it looks like the words of a WordNet class, in up to four steps
 * b17 c4 c88     the clusters that come next
 * +3 -12         the principal axes along which it lies far out
 * </pre>
 */
final class EmbeddingFeatures {
  private static final int DIMENSIONS = 128;
  private static final int SIGNED_AXES = 48;
  private static final int STRONGEST_AXES = 10;

  private static final int LEAST_MEMBERS = 40;
  private static final int PASSES = 4;
  private static final double[] STEPS = {0.04, 0.12, 0.3, 0.6};

  private EmbeddingFeatures() {}

  static Entries of(Embeddings embeddings, Entries classes) {
    List<String> words = embeddings.words();
    List<float[]> whole = Vectors.centred(embeddings.vectors());
    List<float[]> reduced = Vectors.principal(whole, DIMENSIONS);
    Clusters coarse = new Clusters(reduced, 64);
    Clusters middle = new Clusters(reduced, 256);
    Clusters fine = new Clusters(reduced, 1024);
    Map<String, float[]> likeness = likeness(words, whole, classes);
    Entries entries = new Entries();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      float[] vector = reduced.get(i);
      int[] middles = middle.nearest(vector, 2);
      int[] fines = fine.nearest(vector, 3);
      List<String> features =
          new ArrayList<>(
              List.of("a" + coarse.nearest(vector, 1)[0], "b" + middles[0], "c" + fines[0]));
      for (Map.Entry<String, float[]> kind : likeness.entrySet()) {
        double probability = probability(kind.getValue(), whole.get(i));
        for (int step = 0; step < STEPS.length && probability > STEPS[step]; step++) {
          features.add(kind.getKey() + (step + 1));
        }
      }
      features.addAll(List.of("b" + middles[1], "c" + fines[1], "c" + fines[2]));
      features.addAll(strongestAxes(vector));
      features.forEach(feature -> entries.add(word, feature));
    }
    return entries;
  }

  private static List<String> strongestAxes(float[] vector) {
    float[] sizes = new float[SIGNED_AXES];
    for (int axis = 0; axis < sizes.length; axis++) {
      sizes[axis] = Math.abs(vector[axis]);
    }
    return IntStream.of(Vectors.highest(sizes, STRONGEST_AXES))
        .mapToObj(axis -> (vector[axis] > 0 ? "+" : "-") + axis)
        .toList();
  }

  /**
   * For each class that is large enough, the weights of a logistic regression that tells its words
   * from the rest.
   */
  private static Map<String, float[]> likeness(
      List<String> words, List<float[]> vectors, Entries classes) {
    Map<String, BitSet> members = new TreeMap<>();
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      order.add(i);
      for (String kind : classes.featuresOf(words.get(i))) {
        members.computeIfAbsent(kind, absent -> new BitSet()).set(i);
      }
    }
    members.keySet().retainAll(WordNet.TELLING_CLASSES);
    members.values().removeIf(own -> own.cardinality() < LEAST_MEMBERS);
    Collections.shuffle(order, new Random(1));
    Map<String, float[]> weights = new TreeMap<>();
    members.forEach((kind, own) -> weights.put(kind, regression(vectors, own, order)));
    return weights;
  }

  /** A weight for each dimension, and then the bias. */
  private static float[] regression(List<float[]> vectors, BitSet members, List<Integer> order) {
    int bias = vectors.get(0).length;
    float[] weights = new float[bias + 1];
    weights[bias] = (float) StrictMath.log((double) members.cardinality() / order.size());
    for (int pass = 1; pass <= PASSES; pass++) {
      for (int word : order) {
        float[] vector = vectors.get(word);
        float step = (float) ((members.get(word) ? 1 : 0) - probability(weights, vector)) / pass;
        for (int i = 0; i < bias; i++) {
          weights[i] += step * vector[i];
        }
        weights[bias] += step / 32;
      }
    }
    return weights;
  }

  private static double probability(float[] weights, float[] vector) {
    return 1 / (1 + StrictMath.exp(-Vectors.dot(vector, weights) - weights[vector.length]));
  }
}
