package opennlp.tools.util.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.ObjectStream;

/**
 * Trains on all but a part of the samples and scores on that part, for each part in turn. Unit i,
 * counted from 0, is tested in fold i mod k. The counts of all folds are pooled.
 */
public class CrossValidator<T> {
  private final FoldTrainer<T> trainer;
  private final Predicate<T> startsUnit;
  private final Scores scores = new Scores();

  /** Trains the model of a fold. */
  @FunctionalInterface
  public interface FoldTrainer<T> {
    /** Returns a new evaluator for a model of the samples, whose stream can be reset. */
    Evaluator<T> train(ObjectStream<T> samples) throws IOException;
  }

  /** Takes each sample as a unit. */
  public CrossValidator(FoldTrainer<T> trainer) {
    this(trainer, sample -> true);
  }

  /** Takes the samples from one that starts a unit up to the next, such as a document, together. */
  public CrossValidator(FoldTrainer<T> trainer, Predicate<T> startsUnit) {
    this.trainer = trainer;
    this.startsUnit = startsUnit;
  }

  /** Reads the samples once, into memory, and leaves the stream open. */
  public void evaluate(ObjectStream<T> samples, int folds) throws IOException {
    if (folds < 2) {
      throw new IllegalArgumentException(
          "Cross-validation needs at least 2 folds, but got " + folds + ".");
    }
    List<List<T>> units = units(samples);
    if (units.size() < 2) {
      throw new InsufficientTrainingDataException(
          "Cross-validation needs at least 2 samples or documents, but the data has "
              + units.size()
              + ". In sentence and name data, put a blank line between the documents.");
    }
    for (int fold = 0; fold < Math.min(folds, units.size()); fold++) {
      List<T> training = new ArrayList<>();
      List<T> test = new ArrayList<>();
      for (int unit = 0; unit < units.size(); unit++) {
        (unit % folds == fold ? test : training).addAll(units.get(unit));
      }
      Evaluator<T> evaluator = trainer.train(new CollectionObjectStream<>(training));
      evaluator.evaluate(new CollectionObjectStream<>(test));
      scores.add(evaluator.getScores());
    }
  }

  private List<List<T>> units(ObjectStream<T> samples) throws IOException {
    List<List<T>> units = new ArrayList<>();
    for (T sample = samples.read(); sample != null; sample = samples.read()) {
      if (units.isEmpty() || startsUnit.test(sample)) {
        units.add(new ArrayList<>(1));
      }
      units.get(units.size() - 1).add(sample);
    }
    return units;
  }

  /** The scores over all folds so far. */
  public Scores getScores() {
    return scores;
  }
}
