package opennlp.engine.decode;

import java.util.Arrays;

/**
 * Per position, the few labels that are the best successor of some label, each with the best score
 * from there to the end. Positions are entered from the last to the first.
 */
final class Contenders {
  /** Those of position i lie from {@code ends[i + 1]} up to {@code ends[i]}. */
  private final int[] ends;

  private int[] labels;
  private double[] scores;
  private int size;

  Contenders(int positions) {
    ends = new int[positions + 1];
    labels = new int[2 * positions + 16];
    scores = new double[labels.length];
  }

  void add(int position, int label, double score) {
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
    }
    labels[size] = label;
    scores[size++] = score;
    ends[position] = size;
  }

  /** The best label of a position, given the weights of coming to each. The first wins a tie. */
  int best(int position, double[] weights) {
    int best = ends[position + 1];
    for (int i = best + 1; i < ends[position]; i++) {
      best = weights[labels[i]] + scores[i] > weights[labels[best]] + scores[best] ? i : best;
    }
    return labels[best];
  }
}
