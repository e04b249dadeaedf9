package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.Arrays;
import opennlp.engine.linear.Link;
import org.jspecify.annotations.Nullable;

/**
 * The perceptron, averaged over the ends of its passes. Each event needs the last, so one thread.
 */
final class Perceptron {
  private final Events events;
  private final GrowingRows rows;

  /** Null unless all weights are whole numbers. */
  private final @Nullable PackedRows packed;

  private Perceptron(Events events, boolean wholeSteps) {
    this.events = events;
    rows = new GrowingRows(events.names.size(), events.outcomes.size());
    packed =
        wholeSteps && events.values == null
            ? new PackedRows(events.names.size(), rows.labels)
            : null;
  }

  static TrainedRows train(Events events, Settings settings) throws InterruptedIOException {
    Perceptron perceptron = new Perceptron(events, settings.stepDecrease == 0);
    double[] lastAccuracies = new double[3];
    double step = 1;
    int passes = 0;
    while (passes < settings.iterations) {
      step *= 1 - settings.stepDecrease;
      double accuracy = perceptron.pass(step);
      settings.listener.iterated(++passes, settings.iterations, Double.NaN, accuracy);
      if (Arrays.stream(lastAccuracies)
          .allMatch(last -> Math.abs(last - accuracy) < settings.tolerance)) {
        break;
      }
      lastAccuracies[passes % lastAccuracies.length] = accuracy;
    }
    return settings.average ? perceptron.rows.mixed(0, passes) : perceptron.rows.weights();
  }

  /** Returns the share of events that were classified rightly. */
  private double pass(double step) throws InterruptedIOException {
    int correct = 0;
    for (int event = 0; event < events.size; event++) {
      correct += learn(event, step) ? 1 : 0;
      if (event % 4096 == 0) {
        Workers.stopIfInterrupted();
      }
    }
    rows.addWeightsToTotals();
    return (double) correct / events.size;
  }

  /** Corrects the weights if they misclassify the event, and tells whether they were right. */
  private boolean learn(int event, double step) {
    int from = events.starts[event];
    int to = events.starts[event + 1];
    int gold = events.labels[event];
    if (packed != null && packed.wins(gold, events.features, from, to)) {
      return true;
    }
    int guess = Link.best(rows.scores(events.features, events.values, from, to));
    for (int i = from; i < to && guess != gold; i++) {
      change(events.features[i], gold, step * events.value(i));
      change(events.features[i], guess, -step * events.value(i));
    }
    return guess == gold;
  }

  private void change(int feature, int label, double amount) {
    double weight = rows.add(feature, label, amount, 0);
    if (packed != null) {
      packed.add(feature, label, (int) amount, weight);
    }
  }
}
