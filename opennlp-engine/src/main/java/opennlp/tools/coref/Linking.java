package opennlp.tools.coref;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.Ranker;
import org.jspecify.annotations.Nullable;

/** The walk through a document that links each markable to an earlier entity, or to none. */
final class Linking {

  private Linking() {}

  /** Decides on one markable. */
  interface Step {
    /** Returns the antecedent, if there is one among the candidates. */
    @Nullable Markable choose(Markable anaphor, List<Markable> candidates);
  }

  static void walk(Discourse discourse, Step step) {
    Antecedents antecedents = new Antecedents();
    for (Markable markable : discourse.markables) {
      List<Markable> candidates = antecedents.of(markable);
      Markable antecedent = candidates.isEmpty() ? null : step.choose(markable, candidates);
      if (antecedent != null) {
        antecedent.entity.add(markable);
      }
      antecedents.add(markable);
    }
  }

  /**
   * Writes the features of each option, and after each calls back: with 0 for no antecedent, then
   * from 1.
   */
  static void describe(LinkFeatures features, List<Markable> candidates, IntConsumer written) {
    features.writeNew();
    written.accept(0);
    int rank = 0;
    for (int i = 0; i < candidates.size(); i++) {
      features.writeLink(candidates.get(i), rank);
      written.accept(i + 1);
      rank += features.agrees(candidates.get(i)) ? 1 : 0;
    }
  }

  /** Links by a ranker. */
  static void link(Discourse discourse, Ranker ranker) {
    walk(discourse, (anaphor, candidates) -> best(discourse, ranker, anaphor, candidates));
  }

  /** A member of the entity whose candidates are likeliest together, unless none is likelier. */
  private static @Nullable Markable best(
      Discourse discourse, Ranker ranker, Markable anaphor, List<Markable> candidates) {
    double[] scores = new double[candidates.size() + 1];
    describe(
        new LinkFeatures(ranker.features(), discourse, anaphor),
        candidates,
        option -> scores[option] = ranker.score());
    double[] probabilities = Link.SOFTMAX.toProbabilities(scores);
    Map<Entity, Double> sums = new HashMap<>();
    Markable best = null;
    double highest = probabilities[0];
    for (int i = 0; i < candidates.size(); i++) {
      double sum = sums.merge(candidates.get(i).entity, probabilities[i + 1], Double::sum);
      if (sum > highest) {
        highest = sum;
        best = best != null && best.entity == candidates.get(i).entity ? best : candidates.get(i);
      }
    }
    anaphor.probability = Math.min(1, highest);
    return best;
  }
}
