package opennlp.tools.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The best hypotheses that were offered, best first. Of two with one score, the first stays.
 *
 * @param <H> a hypothesis
 */
final class Pool<H> {
  private final int capacity;
  private final List<H> hypotheses = new ArrayList<>();
  private double[] scores = new double[32];

  Pool(int capacity) {
    this.capacity = capacity;
  }

  /** Whether a score is high enough. */
  boolean wants(double score) {
    return !isFull() || score > scores[capacity - 1];
  }

  void offer(double score, H hypothesis) {
    int place = size();
    while (place > 0 && scores[place - 1] < score) {
      place--;
    }
    if (place == capacity || (place > 0 && scores[place - 1] == score)) {
      return;
    }
    if (isFull()) {
      hypotheses.remove(capacity - 1);
    } else if (size() == scores.length) {
      scores = Arrays.copyOf(scores, 2 * scores.length);
    }
    System.arraycopy(scores, place, scores, place + 1, size() - place);
    scores[place] = score;
    hypotheses.add(place, hypothesis);
  }

  int size() {
    return hypotheses.size();
  }

  boolean isFull() {
    return size() == capacity;
  }

  H get(int rank) {
    return hypotheses.get(rank);
  }

  double score(int rank) {
    return scores[rank];
  }
}
