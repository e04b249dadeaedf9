package opennlp.tools.util.eval;

import java.util.HashMap;
import java.util.Map;

/** Precision, recall and their harmonic mean, over counts that add up. */
public final class FMeasure {
  private long referenceCount;
  private long predictedCount;
  private long correctCount;

  public FMeasure() {}

  public static double precision(Object[] references, Object[] predictions) {
    return predictions.length == 0
        ? Double.NaN
        : (double) matches(references, predictions) / predictions.length;
  }

  public static double recall(Object[] references, Object[] predictions) {
    return references.length == 0
        ? Double.NaN
        : (double) matches(references, predictions) / references.length;
  }

  /** How many predictions equal a reference, if each reference serves once. */
  private static int matches(Object[] references, Object[] predictions) {
    Map<Object, Integer> unused = new HashMap<>();
    for (Object reference : references) {
      unused.merge(reference, 1, Integer::sum);
    }
    int matches = 0;
    for (Object prediction : predictions) {
      matches += unused.merge(prediction, -1, Integer::sum) >= 0 ? 1 : 0;
    }
    return matches;
  }

  /** Counts the references and predictions of one sample. */
  public void updateScores(Object[] references, Object[] predictions) {
    add(references.length, predictions.length, matches(references, predictions));
  }

  /** Adds the counts of the other measure to this one. */
  public void mergeInto(FMeasure other) {
    add(other.referenceCount, other.predictedCount, other.correctCount);
  }

  void add(long references, long predictions, long correct) {
    referenceCount += references;
    predictedCount += predictions;
    correctCount += correct;
  }

  public long getReferenceCount() {
    return referenceCount;
  }

  public long getPredictedCount() {
    return predictedCount;
  }

  public long getCorrectCount() {
    return correctCount;
  }

  /** The share of the predictions that are right, or 0 if there is none. */
  public double getPrecisionScore() {
    return predictedCount == 0 ? 0 : (double) correctCount / predictedCount;
  }

  /** The share of the references that were found, or 0 if there is none. */
  public double getRecallScore() {
    return referenceCount == 0 ? 0 : (double) correctCount / referenceCount;
  }

  /** F1, or -1 if precision and recall are both 0. */
  public double getFMeasure() {
    double precision = getPrecisionScore();
    double recall = getRecallScore();
    return correctCount == 0 ? -1 : 2 * (precision * recall) / (precision + recall);
  }

  @Override
  public String toString() {
    return "Precision: "
        + getPrecisionScore()
        + "\nRecall: "
        + getRecallScore()
        + "\nF-Measure: "
        + getFMeasure();
  }
}
