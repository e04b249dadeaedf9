package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.Arrays;

/**
 * Maximum entropy by L-BFGS, in its orthant-wise form (OWL-QN) when there is an L1 cost. It
 * minimises the negative log likelihood plus {@code L1 * |x| + L2 * x^2}.
 */
final class QuasiNewton {
  private static final double CONVERGED = 1e-4;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double LEAST_STEP = 1e-10;

  /** Weights, with the gradient of all but the L1 cost and the value of the whole. */
  private static final class Point {
    final double[] weights;
    final double[] gradient;
    double value;
    double logLikelihood;

    Point(Likelihood likelihood, int size) {
      weights = likelihood.newWeights();
      gradient = new double[size];
    }
  }

  private final Settings settings;
  private final Likelihood likelihood;
  private final Workers workers;
  private final int size;

  /** The way of steepest descent from the current point, and the way that the search takes. */
  private final float[] steepest;

  private final float[] direction;
  private Point current;
  private Point trial;
  private int evaluations;

  private QuasiNewton(Settings settings, Likelihood likelihood, Layout layout, Workers workers) {
    this.settings = settings;
    this.likelihood = likelihood;
    this.workers = workers;
    size = layout.size;
    steepest = new float[size];
    direction = new float[size];
    current = new Point(likelihood, size);
    trial = new Point(likelihood, size);
  }

  static TrainedRows train(Events events, Settings settings) throws InterruptedIOException {
    int[] counts = events.mergeEqual();
    Layout layout = new Layout(events, true);
    try (Workers workers = new Workers(Likelihood.affordableThreads(settings.threads, layout))) {
      double[] weights =
          new QuasiNewton(
                  settings, new Likelihood(events, counts, layout, workers), layout, workers)
              .minimise();
      if (settings.l1 > 0 && settings.l2 > 0) {
        // The elastic net shrinks twice; this takes one of the two back.
        double factor = Math.sqrt(1 + settings.l2);
        Arrays.setAll(weights, w -> weights[w] * factor);
      }
      return layout.rows(weights);
    }
  }

  private double[] minimise() throws InterruptedIOException {
    Curvature curvature = new Curvature(settings.updates, size, workers);
    evaluate(current);
    for (int iteration = 1; iteration <= settings.iterations; iteration++) {
      double slope = Math.sqrt(workers.sum(size, this::findSteepest));
      double length = Math.sqrt(workers.sum(size, this::squaredLength));
      if (slope / Math.max(1, length) < CONVERGED) {
        break;
      }
      curvature.apply(direction);
      if (!search(curvature.isEmpty() ? 1 / slope : 1)) {
        break;
      }
      Point before = current;
      current = trial;
      trial = before;
      settings.listener.iterated(
          iteration, settings.iterations, current.logLikelihood, likelihood.accuracy());
      // The first step is a blind one, so a small gain there says nothing.
      if ((iteration > 1 && before.value - current.value < CONVERGED * before.value)
          || evaluations > settings.maxEvaluations) {
        break;
      }
      curvature.remember(before.weights, current.weights, before.gradient, current.gradient);
    }
    return current.weights;
  }

  /** Halves the step until the trial point is enough better; false if none is. */
  private boolean search(double firstStep) throws InterruptedIOException {
    for (double step = firstStep; step >= LEAST_STEP; step /= 2) {
      double length = step;
      double promised = workers.sum(size, (from, to) -> move(length, from, to));
      evaluate(trial);
      if (trial.value <= current.value - SUFFICIENT_DECREASE * promised) {
        return true;
      }
    }
    return false;
  }

  private void evaluate(Point point) throws InterruptedIOException {
    evaluations++;
    point.logLikelihood = likelihood.evaluate(point.weights, point.gradient);
    point.value = workers.sum(size, (from, to) -> addCosts(point, from, to)) - point.logLikelihood;
  }

  private double addCosts(Point point, int from, int to) {
    double cost = 0;
    for (int w = from; w < to; w++) {
      double weight = point.weights[w];
      point.gradient[w] += 2 * settings.l2 * weight;
      cost += settings.l1 * Math.abs(weight) + settings.l2 * weight * weight;
    }
    return cost;
  }

  private double squaredLength(int from, int to) {
    double sum = 0;
    for (int w = from; w < to; w++) {
      sum += current.weights[w] * current.weights[w];
    }
    return sum;
  }

  /**
   * The negative pseudo-gradient, and its squared length. At 0, the L1 cost holds a weight back.
   */
  private double findSteepest(int from, int to) {
    double sum = 0;
    for (int w = from; w < to; w++) {
      double weight = current.weights[w];
      double gradient = current.gradient[w];
      double slope =
          weight != 0
              ? gradient + Math.copySign(settings.l1, weight)
              : Math.abs(gradient) > settings.l1
                  ? gradient - Math.copySign(settings.l1, gradient)
                  : 0;
      steepest[w] = (float) -slope;
      direction[w] = steepest[w];
      sum += slope * slope;
    }
    return sum;
  }

  /** Sets the trial point, and returns the gain that the slope promises for it. */
  private double move(double step, int from, int to) {
    boolean orthantWise = settings.l1 > 0;
    double promised = 0;
    for (int w = from; w < to; w++) {
      double weight = current.weights[w];
      double moved = weight + step * direction[w];
      if (orthantWise && (weight == 0 ? moved * steepest[w] <= 0 : moved * weight < 0)) {
        // A weight leaves 0 only downhill, and stops there on its way through.
        moved = 0;
      }
      trial.weights[w] = moved;
      promised += steepest[w] * (moved - weight);
    }
    return Math.max(promised, 0);
  }
}
