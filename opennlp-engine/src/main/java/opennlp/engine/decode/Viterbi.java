package opennlp.engine.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import opennlp.engine.linear.Link;

/**
 * The search of a linear-chain CRF, on a lattice whose scores ignore history. A pass from the end
 * finds the best score that can follow each label; the best sequence is then read off from the
 * start.
 */
final class Viterbi implements Decoder {
  /** How many hypotheses are kept when the filter refuses the best sequence. */
  private static final int FILTERED_WIDTH = 32;

  private final Transfers transfers;

  /** By label: the highest and the lowest weight of coming to it. */
  private final double[] mostInto;

  private final double[] leastInto;

  Viterbi(Transfers transfers) {
    this.transfers = transfers;
    mostInto =
        Stream.of(transfers.weightsInto)
            .mapToDouble(row -> Arrays.stream(row).max().orElseThrow())
            .toArray();
    leastInto =
        Stream.of(transfers.weightsInto)
            .mapToDouble(row -> Arrays.stream(row).min().orElseThrow())
            .toArray();
  }

  /** The probabilities of the result are marginals, computed when they are asked for. */
  @Override
  public Hypothesis best(Lattice lattice, LabelFilter filter) {
    if (lattice.length() == 0) {
      return Hypothesis.EMPTY;
    }
    double[][] scores = scores(lattice);
    Contenders contenders = new Contenders(scores.length);
    int first = firstLabel(scores, contenders);
    Hypothesis best = Hypothesis.EMPTY;
    for (int i = 0; i < scores.length; i++) {
      int label = i == 0 ? first : contenders.best(i, transfers.weights[best.label()]);
      if (!filter.allows(best, label)) {
        best = BeamSearch.only(search(scores, ahead(scores), filter, 1));
        break;
      }
      best = new Hypothesis(best, label, 0);
    }
    int[] labels = best.labels();
    return best.withProbabilities(
        () -> {
          Posterior posterior = new Posterior(transfers, scores);
          double[] marginals = new double[labels.length];
          Arrays.setAll(marginals, i -> posterior.marginals(i)[labels[i]]);
          return marginals;
        });
  }

  /**
   * A label's probability is that given the label before it, so their product is the sequence's.
   */
  @Override
  public List<Hypothesis> top(Lattice lattice, LabelFilter filter, int count, double minScore) {
    BeamSearch.requireSome(count);
    if (lattice.length() == 0) {
      return List.of(Hypothesis.EMPTY);
    }
    double[][] scores = scores(lattice);
    Posterior posterior = new Posterior(transfers, scores);
    double[] following = new double[mostInto.length];
    List<Hypothesis> results = new ArrayList<>();
    for (Hypothesis found : search(scores, ahead(scores), filter, count)) {
      Hypothesis result = Hypothesis.EMPTY;
      for (int label : found.labels()) {
        posterior.following(rowAfter(result), result.length(), following);
        result = new Hypothesis(result, label, Math.log(following[label]));
      }
      if (result.score() > minScore) {
        results.add(result);
      }
    }
    return results;
  }

  private static double[][] scores(Lattice lattice) {
    double[][] scores = new double[lattice.length()][];
    Hypothesis any = Hypothesis.EMPTY;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = lattice.scores(any).clone();
      any = new Hypothesis(any, 0, 0);
    }
    return scores;
  }

  /** The first label of the best sequence. The contenders give the others. */
  private int firstLabel(double[][] scores, Contenders contenders) {
    double[][] ahead = {new double[mostInto.length], new double[mostInto.length]};
    for (int i = scores.length - 1; i >= 0; i--) {
      stepBack(scores, i, ahead[~i & 1], ahead[i & 1], contenders);
    }
    add(ahead[0], transfers.weights[transfers.start()]);
    return Link.best(ahead[0]);
  }

  /** By position and label: the label's score, and the best that can follow it. */
  private double[][] ahead(double[][] scores) {
    double[][] ahead = new double[scores.length + 1][mostInto.length];
    Contenders unused = new Contenders(scores.length);
    for (int i = scores.length - 1; i >= 0; i--) {
      stepBack(scores, i, ahead[i + 1], ahead[i], unused);
    }
    return ahead;
  }

  /** Works out a position's row of {@link #ahead} from that of the next, if there is one. */
  private void stepBack(
      double[][] scores, int position, double[] next, double[] row, Contenders contenders) {
    if (position == scores.length - 1) {
      System.arraycopy(transfers.weights[transfers.end()], 0, row, 0, row.length);
    } else {
      int leader = Link.best(next);
      double assured = next[leader] + leastInto[leader];
      Arrays.fill(row, assured);
      for (int label = 0; label < next.length; label++) {
        // Most labels trail so far that they are the best successor of none.
        if (next[label] + mostInto[label] >= assured) {
          contenders.add(position + 1, label, next[label]);
          raise(row, next[label], transfers.weightsInto[label]);
        }
      }
    }
    add(row, scores[position]);
  }

  private static void raise(double[] best, double score, double[] weights) {
    for (int i = 0; i < best.length; i++) {
      best[i] = Math.max(best[i], score + weights[i]);
    }
  }

  private static void add(double[] sums, double[] more) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += more[i];
    }
  }

  /** A hypothesis with one more label, and the best score that it can still reach. */
  private record Candidate(Hypothesis history, int label, double reach) {}

  /** The best allowed sequences. Without a filter, the reach is exact and so is the result. */
  private List<Hypothesis> search(
      double[][] scores, double[][] ahead, LabelFilter filter, int count) {
    List<Hypothesis> beam = List.of(Hypothesis.EMPTY);
    int width = filter == LabelFilter.ANY ? count : Math.max(count, FILTERED_WIDTH);
    for (int i = 0; i < scores.length; i++) {
      List<Candidate> candidates = new ArrayList<>();
      PriorityQueue<Double> best = new PriorityQueue<>();
      int[] byLabel = new int[scores[i].length];
      for (Hypothesis history : beam) {
        double[] weights = transfers.weights[rowAfter(history)];
        for (int label = 0; label < weights.length; label++) {
          double reach = history.score() + weights[label] + ahead[i][label];
          if ((best.size() < width || width > count || reach > best.element())
              && filter.allows(history, label)) {
            candidates.add(new Candidate(history, label, reach));
            best.add(reach);
            if (best.size() > width) {
              best.remove();
            }
          }
        }
      }
      candidates.sort(Comparator.comparingDouble(candidate -> -candidate.reach));
      beam = new ArrayList<>();
      for (Candidate each : candidates) {
        if (beam.size() < width && byLabel[each.label]++ < count) {
          beam.add(
              new Hypothesis(
                  each.history,
                  each.label,
                  transfers.weights[rowAfter(each.history)][each.label] + scores[i][each.label]));
        }
      }
    }
    return beam.subList(0, Math.min(count, beam.size()));
  }

  private int rowAfter(Hypothesis history) {
    return history.length() == 0 ? transfers.start() : history.label();
  }
}
