package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.Arrays;
import opennlp.engine.linear.Link;

/**
 * The log likelihood of the events under a maximum entropy model, and the expected less the
 * observed count of each weight. Each thread adds those counts up as fixed-point integers, whose
 * sum does not depend on its order, so the result is the same for any number of threads.
 */
final class Likelihood {
  private static final int EVENTS_PER_TASK = 512;

  /** Scores are exponentiated in batches of about this many, long enough for vector loops. */
  private static final int BATCH_SCORES = 1024;

  private final Events events;
  private final Layout layout;
  private final Workers workers;
  private final int[] counts;

  /** The events' features as the starts of their rows, the dense ones of each event first. */
  private final int[] rows;

  private final int[] denseEnds;
  private final int[] firstSparse;
  private final RowPairs pairs;
  private final double[] observed;
  private final int width;
  private final double scale;
  private final Scratch[] scratch;
  private final long total;
  private double accuracy;

  private final class Scratch {
    final int batch = Math.max(1, BATCH_SCORES / width);
    final double[] scores = new double[batch * width];
    final long[] shares = new long[width];
    final long[] sums = new long[pairs.end() + DenseRows.SLACK];
    long correct;

    @SuppressWarnings("UnusedVariable") // Stored so that the JIT keeps the loads.
    long touched;
  }

  /** Takes the events over, and rewrites their features. */
  Likelihood(Events events, int[] counts, Layout layout, Workers workers) {
    this.events = events;
    this.counts = counts;
    this.layout = layout;
    this.workers = workers;
    width = DenseRows.width(layout.labels);
    rows = events.features;
    firstSparse = new int[events.size];
    double mass = 0;
    for (int event = 0; event < events.size; event++) {
      int dense = events.starts[event];
      for (int i = dense; i < events.starts[event + 1]; i++) {
        mass += counts[event] * Math.abs(events.value(i));
        int start = layout.starts[rows[i]];
        rows[i] = start;
        if (layout.isDense(start)) {
          rows[i] = rows[dense];
          rows[dense++] = start;
        }
      }
      firstSparse[event] = dense;
    }
    observed = countObserved();
    denseEnds = firstSparse.clone();
    pairs = new RowPairs(events, denseEnds, layout);
    total = Arrays.stream(counts, 0, events.size).asLongStream().sum();
    // No sum can exceed the mass of all features, so none overflows.
    scale = Math.scalb(1.0, 61 - Math.getExponent(Math.max(mass, (double) total)));
    scratch = new Scratch[workers.count];
    Arrays.setAll(scratch, worker -> new Scratch());
  }

  /** How many threads to use, given that each needs a sum per weight. */
  static int affordableThreads(int wanted, Layout layout) {
    return (int)
        Math.max(
            1, Math.min(wanted, Runtime.getRuntime().maxMemory() / 8 / (8L * layout.size + 1)));
  }

  /** The count of each weight's feature with its label. */
  double[] observed() {
    return observed;
  }

  /** An array of zeros for {@link #evaluate}, which uses the places after the weights. */
  double[] newWeights() {
    return new double[pairs.end() + DenseRows.SLACK];
  }

  private double[] countObserved() {
    double[] sums = new double[layout.size];
    for (int event = 0; event < events.size; event++) {
      for (int i = events.starts[event]; i < events.starts[event + 1]; i++) {
        sums[layout.placeOf(rows[i], events.labels[event])] += counts[event] * events.value(i);
      }
    }
    return sums;
  }

  /** The share of events that the weights of the latest call classify rightly. */
  double accuracy() {
    return accuracy;
  }

  /** Returns the log likelihood, and writes the gradient of its negative. */
  double evaluate(double[] weights, double[] gradient) throws InterruptedIOException {
    pairs.sum(weights);
    double[] parts = new double[events.size / EVENTS_PER_TASK + 1];
    workers.run(
        parts.length,
        (worker, task) -> {
          Scratch own = scratch[worker];
          int end = Math.min(events.size, (task + 1) * EVENTS_PER_TASK);
          for (int first = task * EVENTS_PER_TASK; first < end; first += own.batch) {
            parts[task] += addBatch(weights, first, Math.min(end, first + own.batch), own);
          }
        });
    workers.run(scratch.length, (worker, task) -> pairs.spread(scratch[task].sums));
    workers.sum(layout.size, (from, to) -> collect(gradient, from, to));
    long correct = 0;
    for (Scratch own : scratch) {
      correct += own.correct;
      own.correct = 0;
    }
    accuracy = (double) correct / total;
    return Arrays.stream(parts).sum();
  }

  private double collect(double[] gradient, int from, int to) {
    long[] sums = scratch[0].sums;
    for (int worker = 1; worker < scratch.length; worker++) {
      long[] other = scratch[worker].sums;
      for (int w = from; w < to; w++) {
        sums[w] += other[w];
        other[w] = 0;
      }
    }
    double unit = 1 / scale;
    for (int w = from; w < to; w++) {
      gradient[w] = sums[w] * unit;
      sums[w] = 0;
    }
    return 0;
  }

  private double addBatch(double[] weights, int from, int to, Scratch own) {
    touch(weights, from, to, own);
    double logLikelihood = 0;
    for (int event = from; event < to; event++) {
      logLikelihood += counts[event] * score(weights, event, own, (event - from) * width);
    }
    Link.exp(own.scores, 0, 1);
    // One logarithm serves the batch. A normaliser is at most the width, so this stays below 2^513.
    double product = 1;
    for (int event = from; event < to; event++) {
      double normaliser = distribute(event, own, (event - from) * width);
      product *= normaliser;
      if (counts[event] > 1) {
        logLikelihood -= (counts[event] - 1) * StrictMath.log(normaliser);
      }
    }
    Arrays.fill(own.scores, (to - from) * width, own.scores.length, 0);
    return logLikelihood - StrictMath.log(product);
  }

  /**
   * The loops over sparse rows branch on what they load, so each of their cache misses would stall
   * the next. Loading the rows here first lets the misses overlap.
   */
  private void touch(double[] weights, int from, int to, Scratch own) {
    long sum = 0;
    for (int event = from; event < to; event++) {
      for (int i = firstSparse[event]; i < events.starts[event + 1]; i++) {
        int place = rows[i];
        sum += Double.doubleToRawLongBits(weights[place]) + own.sums[place] + layout.labelOf[place];
      }
    }
    own.touched = sum;
  }

  /** Writes the event's scores less the highest, and returns that of its label. */
  private double score(double[] weights, int event, Scratch own, int at) {
    double[] scores = own.scores;
    DenseRows.gather(weights, rows, events.starts[event], denseEnds[event], scores, at, width);
    for (int i = firstSparse[event]; i < events.starts[event + 1]; i++) {
      double value = events.value(i);
      int place = rows[i];
      do {
        scores[at + layout.label(place)] += weights[place] * value;
      } while (layout.labelOf[place++] >= 0);
    }
    // Starting from the right label, which is mostly the best, keeps this branch predictable.
    double gold = scores[at + events.labels[event]];
    double highest = gold;
    for (int i = at; i < at + layout.labels; i++) {
      if (scores[i] > highest) {
        highest = scores[i];
      }
    }
    for (int i = at; i < at + layout.labels; i++) {
      scores[i] -= highest;
    }
    Arrays.fill(scores, at + layout.labels, at + width, 0);
    own.correct += gold == highest ? counts[event] : 0;
    return gold - highest;
  }

  /** Adds the event's expected less observed counts to the sums, and returns its normaliser. */
  private double distribute(int event, Scratch own, int at) {
    double[] scores = own.scores;
    double normaliser = 0;
    for (int label = 0; label < layout.labels; label++) {
      normaliser += scores[at + label];
    }
    double weight = counts[event] * scale;
    double share = weight / normaliser;
    long[] shares = own.shares;
    for (int label = 0; label < layout.labels; label++) {
      shares[label] = (long) (scores[at + label] * share);
    }
    shares[events.labels[event]] -= (long) weight;
    DenseRows.scatter(own.sums, rows, events.starts[event], denseEnds[event], shares, width);
    float[] values = events.values;
    for (int i = firstSparse[event]; i < events.starts[event + 1]; i++) {
      int place = rows[i];
      do {
        long count = shares[layout.label(place)];
        own.sums[place] += values == null ? count : (long) (count * (double) values[i]);
      } while (layout.labelOf[place++] >= 0);
    }
    return normaliser;
  }
}
