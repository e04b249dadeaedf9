package opennlp.tools.coref;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.linear.Ranker;

/**
 * Chooses the tokens of the linked markables of one sentence, so that no two mentions cross or
 * coincide.
 */
final class Extents {
  private final Discourse discourse;
  private final Ranker ranker;
  private final Words words;

  /** The latest mentions, of which those within reach may stand in the way of the next. */
  private final Deque<Mention> chosen = new ArrayDeque<>();

  private Extents(Discourse discourse, Ranker ranker, Words words) {
    this.discourse = discourse;
    this.ranker = ranker;
    this.words = words;
  }

  /** The mentions of each entity that has several markables. Fills in their probabilities. */
  static List<List<Mention>> chains(
      Discourse discourse, Ranker ranker, Map<Mention, Double> probabilities) {
    Map<Entity, List<Mention>> chains = new LinkedHashMap<>();
    Extents extents = null;
    for (Markable markable : discourse.markables) {
      if (markable.entity.size > 1) {
        if (extents == null || extents.words != markable.words) {
          extents = new Extents(discourse, ranker, markable.words);
        }
        Mention mention = extents.choose(markable);
        chains.computeIfAbsent(markable.entity, entity -> new ArrayList<>()).add(mention);
        probabilities.put(mention, markable.probability);
      }
    }
    return List.copyOf(chains.values());
  }

  private Mention choose(Markable markable) {
    while (!chosen.isEmpty() && chosen.element().end() < markable.head - Edge.REACH) {
      chosen.remove();
    }
    int[] starts = Edge.START.options(markable);
    int[] ends = Edge.END.options(markable);
    double[] startScores = scores(Edge.START, markable, starts);
    double[] endScores = scores(Edge.END, markable, ends);
    // The head alone is always free: it crosses nothing, and no other markable has it.
    Mention best = new Mention(words.index, markable.head, markable.head + 1);
    double highest = startScores[starts.length - 1] + endScores[0];
    for (int i = 0; i < starts.length; i++) {
      for (int j = 0; j < ends.length; j++) {
        if (startScores[i] + endScores[j] > highest && isFree(starts[i], ends[j])) {
          highest = startScores[i] + endScores[j];
          best = new Mention(words.index, starts[i], ends[j]);
        }
      }
    }
    chosen.add(best);
    return best;
  }

  private double[] scores(Edge edge, Markable markable, int[] options) {
    FeatureWriter out = new FeatureWriter(ranker.features());
    double[] scores = new double[options.length];
    for (int i = 0; i < options.length; i++) {
      edge.write(out, discourse, markable, options[i]);
      scores[i] = ranker.score();
    }
    return scores;
  }

  private boolean isFree(int start, int end) {
    for (Mention other : chosen) {
      boolean overlaps = start < other.end() && other.start() < end;
      boolean holds = start <= other.start() && other.end() <= end;
      boolean isHeld = other.start() <= start && end <= other.end();
      if (overlaps && holds == isHeld) {
        return false;
      }
    }
    return true;
  }
}
