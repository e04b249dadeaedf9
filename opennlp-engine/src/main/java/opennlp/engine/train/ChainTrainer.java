package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import opennlp.engine.decode.Posterior;
import opennlp.engine.decode.Transfers;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import org.jspecify.annotations.Nullable;

/**
 * A linear-chain CRF, by stochastic gradient descent over the sentences in a seeded order. For
 * events that stand alone it is logistic regression.
 */
final class ChainTrainer {
  private static final double RATE = 0.15;

  /** A smaller gradient is taken as 0. Most are, so most tokens soon cost no update. */
  private static final double LEAST_GRADIENT = 0.01;

  /** Stored weights are multiples of this, which makes a model file a third as large. */
  private static final double GRID = 1.0 / 256;

  private final Events events;
  private final Settings settings;
  private final int labels;

  /** The event after each sentence; null if events stand alone. */
  private final @Nullable IntList ends;

  /**
   * The row of the first of the {@link Transfers}. They come after the features, and then the bias.
   */
  private final int firstTransfer;

  private final int bias;
  private final AdaptiveRows rows;
  private final Transfers transfers;
  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * The features of the current sentence that dropout has left, and where those of each event end.
   */
  private final IntList kept = new IntList();

  private final IntList keptEnds = new IntList();

  private final RowSum sum;
  private final double[] zeros;
  private final double[] dense;
  private final int[] which;
  private final double[] gradients;
  private final double[] scaled;
  private double logLikelihood;
  private int correct;

  ChainTrainer(Events events, @Nullable IntList ends, Settings settings) {
    this.events = events;
    this.ends = ends;
    this.settings = settings;
    labels = events.outcomes.size();
    firstTransfer = events.names.size();
    if (ends != null) {
      Transfers.featureNames(events.outcomes).forEach(events.names::add);
    }
    bias = events.names.size();
    rows = new AdaptiveRows(bias + 1, labels, RATE);
    transfers = new Transfers(ends == null ? 0 : labels);
    sum = new RowSum(labels);
    zeros = new double[labels];
    dense = new double[labels];
    which = new int[labels];
    gradients = new double[labels];
    scaled = new double[labels];
  }

  TrainedRows train() throws InterruptedIOException {
    int[] order = IntStream.range(0, ends == null ? events.size : ends.size).toArray();
    for (int iteration = 1; iteration <= settings.iterations; iteration++) {
      logLikelihood = 0;
      correct = 0;
      for (int i = 0; i < order.length; i++) {
        Workers.stopIfInterrupted();
        int other = i + random.nextInt(order.length - i);
        int next = order[other];
        order[other] = order[i];
        order[i] = next;
        double passes = iteration - 1 + (i + 1.0) / order.length;
        rows.charge(passes * settings.l1, passes * 2 * settings.l2);
        if (ends == null) {
          learnEvent(next);
        } else {
          learnSentence(next == 0 ? 0 : ends.values[next - 1], ends.values[next]);
        }
      }
      rows.settle();
      settings.listener.iterated(
          iteration, settings.iterations, logLikelihood, (double) correct / events.size);
    }
    return this::copy;
  }

  private void copy(int feature, double[] row) {
    for (int label = 0; label < labels; label++) {
      // Every label is reached by one transfer, so those can carry the bias.
      double weight =
          feature < firstTransfer
              ? rows.get(feature, label) * (1 - settings.dropout)
              : rows.get(feature, label)
                  + (feature - firstTransfer == transfers.end() ? 0 : rows.get(bias, label));
      row[label] = Math.rint(weight / GRID) * GRID + 0.0;
    }
  }

  private void learnEvent(int event) {
    double[] probabilities = Link.SOFTMAX.toProbabilities(scores(event, event + 1)[0]);
    logLikelihood += StrictMath.log(probabilities[events.labels[event]]);
    updateFeatures(event, 0, probabilities);
  }

  private void learnSentence(int from, int to) {
    Posterior posterior = new Posterior(transfers, scores(from, to));
    // The gradients of the transfers are read off the posterior before any of them changes.
    double[] @Nullable [] byRow = new double[labels + 2][];
    for (int i = 0; i < to - from; i++) {
      int gold = events.labels[from + i];
      int goldRow = i == 0 ? transfers.start() : events.labels[from + i - 1];
      updateFeatures(from + i, i, posterior.marginals(i));
      for (int row = 0; row <= labels; row++) {
        double share =
            i == 0 ? (row == goldRow ? 1 : 0) : row < labels ? posterior.marginals(i - 1)[row] : 0;
        if (share > LEAST_GRADIENT || row == goldRow) {
          posterior.following(row, i, dense);
          double[] gradient = add(byRow, row, dense, share);
          if (row == goldRow) {
            gradient[gold]--;
            logLikelihood += StrictMath.log(dense[gold]);
          }
        }
      }
    }
    add(byRow, transfers.end(), posterior.marginals(to - from - 1), 1)[events.labels[to - 1]]--;
    for (int row = 0; row < byRow.length; row++) {
      double[] gradient = byRow[row];
      int count = gradient == null ? 0 : select(gradient, -1);
      rows.update(firstTransfer + row, which, gradients, count);
      for (int i = 0; i < count; i++) {
        transfers.set(row, which[i], rows.get(firstTransfer + row, which[i]));
      }
    }
  }

  private double[] add(double[] @Nullable [] sums, int row, double[] values, double factor) {
    double[] total = sums[row];
    if (total == null) {
      total = sums[row] = new double[labels];
    }
    for (int label = 0; label < labels; label++) {
      total[label] += factor * values[label];
    }
    return total;
  }

  /** Scores some events with the features that dropout leaves them this time. */
  private double[][] scores(int from, int to) {
    kept.size = 0;
    keptEnds.size = 0;
    double[][] scores = new double[to - from][];
    for (int event = from; event < to; event++) {
      int first = kept.size;
      for (int i = events.starts[event]; i < events.starts[event + 1]; i++) {
        kept.add(i);
        kept.size -= random.nextFloat() < settings.dropout ? 1 : 0;
      }
      keptEnds.add(kept.size);
      sum.reset(zeros);
      addRow(bias, 1);
      for (int i = first; i < kept.size; i++) {
        addRow(events.features[kept.values[i]], events.value(kept.values[i]));
      }
      scores[event - from] = sum.total().clone();
    }
    return scores;
  }

  private void addRow(int feature, double value) {
    float[] row = rows.weights[feature];
    if (row != null && value == 1) {
      sum.add(row);
    } else if (row != null) {
      double[] total = sum.total();
      for (int label = 0; label < labels; label++) {
        total[label] += value * row[label];
      }
    }
  }

  /** Learns from an event, which is at that position of those that were scored last. */
  private void updateFeatures(int event, int position, double[] probabilities) {
    int gold = events.labels[event];
    correct += probabilities[gold] > 0.5 || Link.best(probabilities) == gold ? 1 : 0;
    if (probabilities[gold] > 1 - LEAST_GRADIENT) {
      return;
    }
    int count = select(probabilities, gold);
    if (ends != null) {
      rows.update(bias, which, gradients, count);
    }
    for (int i = position == 0 ? 0 : keptEnds.values[position - 1];
        i < keptEnds.values[position];
        i++) {
      double value = events.value(kept.values[i]);
      for (int j = 0; j < count; j++) {
        scaled[j] = value * gradients[j];
      }
      rows.update(events.features[kept.values[i]], which, scaled, count);
    }
  }

  /**
   * Lists the gradients that count, after taking 1 off that of the gold label, and returns their
   * number.
   */
  private int select(double[] values, int gold) {
    int count = 0;
    for (int label = 0; label < labels; label++) {
      which[count] = label;
      gradients[count] = values[label] - (label == gold ? 1 : 0);
      count += Math.abs(gradients[count]) > LEAST_GRADIENT / 4 ? 1 : 0;
    }
    return count;
  }
}
