package opennlp.engine.decode;

import java.util.Arrays;
import java.util.function.IntPredicate;
import opennlp.engine.linear.Link;
import org.jspecify.annotations.Nullable;

/** The likeliest labels at a position, best first and by id among equals. Immutable. */
public final class Choices {
  final int[] labels;
  final double[] logProbabilities;

  private Choices(int[] labels, double[] logProbabilities) {
    this.labels = labels;
    this.logProbabilities = logProbabilities;
  }

  /**
   * Picks the best {@code count} labels and all that tie with the last of them. Overwrites the
   * scores.
   *
   * @param among the labels to pick from, or null for all; probabilities are always out of all
   */
  public static Choices top(double[] scores, Link link, int count, @Nullable IntPredicate among) {
    int[] labels = new int[Math.min(count, scores.length)];
    double[] best = new double[labels.length];
    int size = 0;
    double lowest = Double.NEGATIVE_INFINITY;
    double highestLeftOut = Double.NEGATIVE_INFINITY;
    for (int label = 0; label < scores.length; label++) {
      double score = scores[label];
      if (score < lowest || (among != null && !among.test(label))) {
        continue;
      }
      if (size == best.length) {
        highestLeftOut = lowest;
        if (score == lowest) {
          continue;
        }
        size--;
      }
      int place = size++;
      for (; place > 0 && best[place - 1] < score; place--) {
        best[place] = best[place - 1];
        labels[place] = labels[place - 1];
      }
      best[place] = score;
      labels[place] = label;
      lowest = size == best.length ? best[size - 1] : lowest;
    }
    if (size < best.length) {
      labels = Arrays.copyOf(labels, size);
    } else if (highestLeftOut == lowest && among == null) {
      labels = withTies(labels, scores, lowest);
    }
    return normalized(labels, scores, link, among == null ? best[0] : scores[Link.best(scores)]);
  }

  private static int[] withTies(int[] labels, double[] scores, double lowest) {
    int[] all = Arrays.copyOf(labels, scores.length);
    int size = labels.length;
    for (int label = labels[size - 1] + 1; label < scores.length; label++) {
      if (scores[label] == lowest) {
        all[size++] = label;
      }
    }
    return Arrays.copyOf(all, size);
  }

  private static Choices normalized(int[] labels, double[] scores, Link link, double highest) {
    double scale = link.scale(scores);
    double[] logProbabilities = new double[labels.length];
    for (int i = 0; i < labels.length; i++) {
      logProbabilities[i] = (scores[labels[i]] - highest) * scale;
    }
    double logSum = Math.log(Link.exponentiate(scores, highest, scale));
    for (int i = 0; i < labels.length; i++) {
      logProbabilities[i] -= logSum;
    }
    return new Choices(labels, logProbabilities);
  }

  /** The same without those that only tie with the last of so many. */
  public Choices first(int count) {
    return count >= labels.length
        ? this
        : new Choices(Arrays.copyOf(labels, count), Arrays.copyOf(logProbabilities, count));
  }

  public int size() {
    return labels.length;
  }
}
