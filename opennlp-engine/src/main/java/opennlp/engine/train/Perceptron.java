package opennlp.engine.train;

import java.io.InterruptedIOException;
import java.util.Arrays;

/**
 * The perceptron, averaged over the ends of its passes. Each event needs the last, so one thread.
 */
final class Perceptron {
  private Perceptron() {}

  static TrainedRows train(Events events, Settings settings) throws InterruptedIOException {
    GrowingRows rows = new GrowingRows(events.names.size(), events.outcomes.size());
    double[] lastAccuracies = new double[3];
    double step = 1;
    int passes = 0;
    while (passes < settings.iterations) {
      step *= 1 - settings.stepDecrease;
      int correct = 0;
      for (int event = 0; event < events.size; event++) {
        correct += learn(events, event, step, rows) ? 1 : 0;
        if (event % 4096 == 0) {
          Workers.stopIfInterrupted();
        }
      }
      double accuracy = (double) correct / events.size;
      rows.addWeightsToTotals();
      settings.listener.iterated(++passes, settings.iterations, Double.NaN, accuracy);
      if (Arrays.stream(lastAccuracies)
          .allMatch(last -> Math.abs(last - accuracy) < settings.tolerance)) {
        break;
      }
      lastAccuracies[passes % lastAccuracies.length] = accuracy;
    }
    return settings.average ? rows.mixed(0, passes) : rows.weights();
  }

  /** Corrects the weights if they misclassify the event, and tells whether they were right. */
  private static boolean learn(Events events, int event, double step, GrowingRows rows) {
    int from = events.starts[event];
    int to = events.starts[event + 1];
    double[] scores = rows.scores(events.features, events.values, from, to);
    int gold = events.labels[event];
    // The best label, the lowest among equals. Starting from gold keeps the branch predictable.
    int guess = gold;
    for (int label = 0; label < scores.length; label++) {
      if (label != gold
          && (scores[label] > scores[guess] || (scores[label] == scores[guess] && label < guess))) {
        guess = label;
      }
    }
    if (guess == gold) {
      return true;
    }
    for (int i = from; i < to; i++) {
      rows.add(events.features[i], gold, step * events.value(i), 0);
      rows.add(events.features[i], guess, -step * events.value(i), 0);
    }
    return false;
  }
}
