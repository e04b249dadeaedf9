package opennlp.tools.util.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * How well mentions were grouped into chains, by the three measures of the CoNLL-2012 task. A
 * mention that is on one side only counts against that side's score. The counts of all documents
 * are pooled.
 */
public final class ChainScores {
  private final Counts muc = new Counts();
  private final Counts bCubed = new Counts();
  private final Counts ceaf = new Counts();

  /** The result of one measure. Each value is from 0 to 1, and 0 if there is nothing to count. */
  public record Score(double precision, double recall) {
    public double f1() {
      return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
    }
  }

  private static final class Counts {
    private double precise;
    private double predicted;
    private double recalled;
    private double expected;

    void add(Counts other) {
      precise += other.precise;
      predicted += other.predicted;
      recalled += other.recalled;
      expected += other.expected;
    }

    Score score() {
      return new Score(
          predicted == 0 ? 0 : precise / predicted, expected == 0 ? 0 : recalled / expected);
    }
  }

  public ChainScores() {}

  /**
   * Counts the chains of one document. Mentions are compared by {@code equals}.
   *
   * @throws IllegalArgumentException if a chain is empty, or a side has a mention twice
   */
  public <T> void add(
      List<? extends Collection<T>> references, List<? extends Collection<T>> predictions) {
    Map<T, Integer> referenceOf = chainOfEach(references);
    Map<T, Integer> predictionOf = chainOfEach(predictions);
    List<List<Matching.Edge>> similarities = new ArrayList<>();
    for (Collection<T> reference : references) {
      Map<Integer, Integer> overlaps = new TreeMap<>();
      reference.stream()
          .filter(predictionOf::containsKey)
          .forEach(mention -> overlaps.merge(predictionOf.get(mention), 1, Integer::sum));
      List<Matching.Edge> edges = new ArrayList<>();
      overlaps.forEach(
          (prediction, shared) -> {
            int size = predictions.get(prediction).size();
            // The mentions that two chains share stand for one link fewer, on both sides.
            muc.recalled += shared - 1;
            muc.precise += shared - 1;
            bCubed.recalled += (double) shared * shared / reference.size();
            bCubed.precise += (double) shared * shared / size;
            edges.add(new Matching.Edge(prediction, 2.0 * shared / (reference.size() + size)));
          });
      similarities.add(edges);
    }
    muc.expected += referenceOf.size() - references.size();
    muc.predicted += predictionOf.size() - predictions.size();
    bCubed.expected += referenceOf.size();
    bCubed.predicted += predictionOf.size();
    double aligned = Matching.greatestWeight(similarities, predictions.size());
    ceaf.recalled += aligned;
    ceaf.precise += aligned;
    ceaf.expected += references.size();
    ceaf.predicted += predictions.size();
  }

  private static <T> Map<T, Integer> chainOfEach(List<? extends Collection<T>> chains) {
    Map<T, Integer> chainOf = new HashMap<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      if (chains.get(chain).isEmpty()) {
        throw new IllegalArgumentException("The chain at index " + chain + " is empty.");
      }
      for (T mention : chains.get(chain)) {
        if (chainOf.put(mention, chain) != null) {
          throw new IllegalArgumentException("The mention " + mention + " is given twice.");
        }
      }
    }
    return chainOf;
  }

  /** Adds the counts of the other scores to these. */
  public void add(ChainScores other) {
    muc.add(other.muc);
    bCubed.add(other.bCubed);
    ceaf.add(other.ceaf);
  }

  /** MUC, which counts the links that hold each chain together. */
  public Score getMuc() {
    return muc.score();
  }

  /** B-cubed, which asks of each mention how much of its chain is right. */
  public Score getBCubed() {
    return bCubed.score();
  }

  /** CEAF-e, which pairs whole chains one to one, in the best way. */
  public Score getCeafE() {
    return ceaf.score();
  }

  /** The mean of the three F1 values, known as the CoNLL score. */
  public double getMeanF1() {
    return (getMuc().f1() + getBCubed().f1() + getCeafE().f1()) / 3;
  }

  @Override
  public String toString() {
    return row("MUC", getMuc())
        + row("B-cubed", getBCubed())
        + row("CEAF-e", getCeafE())
        + String.format(Locale.ROOT, "Mean F1: %.2f%%", 100 * getMeanF1());
  }

  private static String row(String name, Score score) {
    return String.format(
        Locale.ROOT,
        "%7s: precision: %6.2f%%;  recall: %6.2f%%; F1: %6.2f%%.\n",
        name,
        100 * score.precision(),
        100 * score.recall(),
        100 * score.f1());
  }
}
