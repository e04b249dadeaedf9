package opennlp.engine.train;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.Ranker;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;

/**
 * Trains a {@link Ranker}. It maximises the summed probability of each choice's right candidates,
 * after each candidate's cost is added to its score, so that costly errors get a wider margin. The
 * steps are AdaGrad's, in a seeded order, and the result is the mean of the weights after each
 * pass.
 */
public final class Ranking {
  private static final int ITERATIONS = 5;

  private static final double STEP = 0.1;

  /**
   * Where the sums of squared gradients start. It keeps the first steps of a rare feature small.
   */
  private static final double DAMPING = 0.3;

  /** Smaller gradients are skipped. Most candidates soon have one. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Smaller weights are left out of the model. */
  private static final double SMALLEST_WEIGHT = 0.03;

  private static final long SEED = 1;

  private final RankingData choices;
  private final Events events;
  private final double[] weights;

  /** Infinite for a feature below the cutoff, which so never takes a step. */
  private final double[] squares;

  private final double[] gradient;
  private double logLikelihood;
  private int correct;

  /** Writes the choices of a sample. */
  public interface ChoiceWriter<S> {
    void write(S sample, RankingData choices);
  }

  private Ranking(RankingData choices, int cutoff) throws InsufficientTrainingDataException {
    this.choices = choices;
    events = choices.finish();
    weights = new double[events.names.size()];
    gradient = new double[weights.length];
    squares = new double[weights.length];
    for (int i = 0; i < events.starts[events.size]; i++) {
      squares[events.features[i]]++;
    }
    Arrays.setAll(squares, id -> squares[id] < cutoff ? Double.POSITIVE_INFINITY : DAMPING);
  }

  /** Reads each sample once, and leaves the stream open. */
  public static <S> Training.Result train(
      ObjectStream<S> samples, TrainingParameters parameters, ChoiceWriter<S> writer)
      throws IOException {
    Settings settings = settings(parameters);
    settings.warnOfUnknownKeys();
    RankingData choices = new RankingData();
    for (S sample = samples.read(); sample != null; sample = samples.read()) {
      Workers.stopIfInterrupted();
      writer.write(sample, choices);
    }
    Ranking ranking = new Ranking(choices, settings.cutoff);
    int kept = (int) Arrays.stream(ranking.squares).filter(Double::isFinite).count();
    if (kept == 0) {
      throw new InsufficientTrainingDataException(
          "The cutoff of "
              + settings.cutoff
              + " removed every feature. Add data, or lower the cutoff.");
    }
    settings.listener.indexed(choices.ends.size, kept, ranking.events.outcomes.size());
    double[] mean = ranking.learn(settings);
    int right = ranking.events.outcomes.indexOf(Ranker.RIGHT);
    TrainedRows rows =
        (feature, row) -> {
          row[right] = Math.abs(mean[feature]) < SMALLEST_WEIGHT ? 0 : (float) mean[feature];
          row[1 - right] = 0;
        };
    return new Training.Result(
        LinearModel.compile(TrainedClassifier.write(settings.algorithm, ranking.events, rows)),
        settings.report());
  }

  /** Throws an {@link IllegalArgumentException} if the parameters do not suit this learner. */
  public static void check(TrainingParameters parameters) {
    settings(parameters);
  }

  private static Settings settings(TrainingParameters parameters) {
    TrainingParameters filled = new TrainingParameters(parameters);
    filled.setListener(parameters.getListener());
    filled.putIfAbsent(TrainingParameters.ITERATIONS_PARAM, ITERATIONS);

    Settings settings = new Settings(filled);
    if (settings.algorithm != Algorithm.MAXENT) {
      throw new IllegalArgumentException(
          settings.algorithm + " cannot rank candidates. For this task, use MAXENT.");
    }
    return settings;
  }

  private double[] learn(Settings settings) throws InterruptedIOException {
    int[] order = IntStream.range(0, choices.ends.size).toArray();
    Random random = new Random(SEED);
    double[] mean = new double[weights.length];
    for (int iteration = 1; iteration <= settings.iterations; iteration++) {
      logLikelihood = 0;
      correct = 0;
      for (int i = 0; i < order.length; i++) {
        Workers.stopIfInterrupted();
        int drawn = i + random.nextInt(order.length - i);
        int choice = order[drawn];
        order[drawn] = order[i];
        order[i] = choice;
        step(choices.start(choice), choices.ends.values[choice]);
      }
      for (int id = 0; id < mean.length; id++) {
        mean[id] += weights[id] / settings.iterations;
      }
      settings.listener.iterated(
          iteration, settings.iterations, logLikelihood, (double) correct / order.length);
    }
    return mean;
  }

  private void step(int from, int to) {
    double[] all = new double[to - from];
    Arrays.setAll(all, i -> score(from + i));
    correct += choices.cost(from + Link.best(all)) == 0 ? 1 : 0;
    double[] right = new double[all.length];
    for (int i = 0; i < all.length; i++) {
      right[i] = choices.cost(from + i) == 0 ? all[i] : Double.NEGATIVE_INFINITY;
      all[i] += choices.cost(from + i);
    }
    logLikelihood += normalize(right) - normalize(all);

    // Candidates share features, whose gradients mostly cancel: sum them all before any step.
    for (int i = 0; i < all.length; i++) {
      if (Math.abs(right[i] - all[i]) > NEGLIGIBLE) {
        addGradient(from + i, right[i] - all[i]);
      }
    }
    for (int i = 0; i < all.length; i++) {
      if (Math.abs(right[i] - all[i]) > NEGLIGIBLE) {
        applyGradient(from + i);
      }
    }
  }

  private double score(int candidate) {
    double score = 0;
    for (int i = events.starts[candidate]; i < events.starts[candidate + 1]; i++) {
      score += weights[events.features[i]];
    }
    return score;
  }

  private void addGradient(int candidate, double amount) {
    for (int i = events.starts[candidate]; i < events.starts[candidate + 1]; i++) {
      gradient[events.features[i]] += amount;
    }
  }

  private void applyGradient(int candidate) {
    for (int i = events.starts[candidate]; i < events.starts[candidate + 1]; i++) {
      int id = events.features[i];
      if (gradient[id] != 0) {
        squares[id] += gradient[id] * gradient[id];
        weights[id] += STEP * gradient[id] / Math.sqrt(squares[id]);
        gradient[id] = 0;
      }
    }
  }

  /**
   * Replaces scores by probabilities, and returns the logarithm of what they were divided by.
   * StrictMath gives the same bits on every machine.
   */
  private static double normalize(double[] scores) {
    double highest = scores[Link.best(scores)];
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = StrictMath.exp(scores[i] - highest);
      sum += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
    return highest + StrictMath.log(sum);
  }
}
