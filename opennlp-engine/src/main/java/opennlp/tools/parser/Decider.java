package opennlp.tools.parser;

import java.util.Arrays;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashTable;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import org.jspecify.annotations.Nullable;

/** Evaluates one classifier in one sentence, where most decisions come up many times. */
final class Decider {
  /**
   * What a search needs of a distribution.
   *
   * @param outcomes the likeliest, best first, until they add up to the advance percentage
   * @param logs the logarithm of the probability of each of those
   * @param watched the same for each watched outcome
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Decision(int[] outcomes, double[] logs, double[] watched) {}

  final FeatureBuffer features;
  private final LinearModel classifier;
  private final RowSum sum;
  private final double advance;
  private final int[] watched;
  private final HashTable<Decision> known;
  private final int[] outcomes;
  private final double[] logs;
  private final double[] shares;

  /** An outcome that the classifier lacks may be watched too: it has probability 0. */
  Decider(LinearModel classifier, int tokens, double advance, String... watched) {
    this.classifier = classifier;
    this.advance = advance;
    this.watched = new int[watched.length];
    Arrays.setAll(this.watched, i -> classifier.getIndex(watched[i]));
    features = classifier.newBuffer();
    sum = classifier.newSum();
    known = new HashTable<>(16 * tokens);
    outcomes = new int[classifier.getNumOutcomes()];
    logs = new double[outcomes.length];
    shares = new double[outcomes.length];
  }

  /** The decision under a key that covers all that its features read, if it was made before. */
  @Nullable Decision recall(long key) {
    return known.get(key);
  }

  /** Evaluates the features that were written, and remembers the result under the key. */
  Decision decide(long key) {
    return known.put(key, evaluate());
  }

  /** The decision for the features that were written, which are their own key. */
  Decision decide() {
    long key = 0;
    for (int i = 0; i < features.size(); i++) {
      key = TextHash.mix(key, features.hash(i));
    }
    Decision decision = recall(key);
    if (decision == null) {
      return decide(key);
    }
    features.clear();
    return decision;
  }

  private Decision evaluate() {
    double[] scores = classifier.scores(features, sum);
    double scale = classifier.link().scale(scores);
    int best = Link.best(scores);
    double highest = scores[best];
    System.arraycopy(scores, 0, shares, 0, shares.length);
    double total = Link.exponentiate(shares, highest, scale);
    double logTotal = Math.log(total);
    double[] watchedLogs = new double[watched.length];
    for (int i = 0; i < watched.length; i++) {
      watchedLogs[i] =
          watched[i] < 0
              ? Double.NEGATIVE_INFINITY
              : (scores[watched[i]] - highest) * scale - logTotal;
    }
    int count = 0;
    for (double taken = 0; taken < advance * total && count < outcomes.length; count++) {
      best = count == 0 ? best : Link.best(scores);
      outcomes[count] = best;
      logs[count] = (scores[best] - highest) * scale - logTotal;
      taken += shares[best];
      scores[best] = Double.NEGATIVE_INFINITY;
    }
    return new Decision(Arrays.copyOf(outcomes, count), Arrays.copyOf(logs, count), watchedLogs);
  }
}
