package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.stream.IntStream;

/** Maximum entropy by generalized iterative scaling (GIS), without a correction feature. */
final class IterativeScaling {
  /** An expected count is known to about this; one below it is taken as this. */
  private static final double LEAST_EXPECTED = 1e-10;

  private final Settings settings;
  private final double longestEvent;

  private IterativeScaling(Events events, Settings settings) {
    this.settings = settings;
    double longest = 0;
    for (int event = 0; event < events.size; event++) {
      double length = 0;
      for (int i = events.starts[event]; i < events.starts[event + 1]; i++) {
        length += events.value(i);
      }
      longest = Math.max(longest, length);
    }
    longestEvent = longest;
  }

  static TrainedRows train(Events events, Settings settings) throws InterruptedIOException {
    int[] counts = events.mergeEqual();
    Layout layout = new Layout(events, settings.unseenCount > 0);
    try (Workers workers = new Workers(Likelihood.affordableThreads(settings.threads, layout))) {
      return layout.rows(
          new IterativeScaling(events, settings)
              .run(new Likelihood(events, counts, layout, workers), layout, workers));
    }
  }

  private double[] run(Likelihood likelihood, Layout layout, Workers workers)
      throws InterruptedIOException {
    double[] observed = likelihood.observed();
    int[] active =
        IntStream.range(0, layout.size)
            .filter(w -> observed[w] > 0 || settings.unseenCount > 0)
            .toArray();
    double[] weights = likelihood.newWeights();
    double[] gradient = new double[layout.size];
    double previous = 0;
    for (int iteration = 1; iteration <= settings.iterations; iteration++) {
      double logLikelihood = likelihood.evaluate(weights, gradient);
      workers.sum(
          active.length,
          (from, to) -> {
            for (int i = from; i < to; i++) {
              int w = active[i];
              weights[w] +=
                  step(
                      weights[w],
                      observed[w] > 0 ? observed[w] : settings.unseenCount,
                      Math.max(LEAST_EXPECTED, observed[w] + gradient[w]));
            }
            return 0;
          });
      settings.listener.iterated(
          iteration, settings.iterations, logLikelihood, likelihood.accuracy());
      if (iteration > 1 && logLikelihood - previous < settings.logLikelihoodThreshold) {
        break;
      }
      previous = logLikelihood;
    }
    return weights;
  }

  private double step(double weight, double observed, double expected) {
    if (settings.sigma == 0) {
      return StrictMath.log(observed / expected) / longestEvent;
    }
    // Newton's method on expected * exp(longestEvent * step) + (weight + step) / sigma = observed.
    double step = 0;
    for (int i = 0; i < 50; i++) {
      double grown = expected * StrictMath.exp(longestEvent * step);
      double change =
          (grown + (weight + step) / settings.sigma - observed)
              / (grown * longestEvent + 1 / settings.sigma);
      // Far from the root a step can overshoot so much that the exponential overflows.
      step -= Math.max(change, -100 / longestEvent);
      if (Math.abs(change) < 1e-6) {
        break;
      }
    }
    return step;
  }
}
