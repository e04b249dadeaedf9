package opennlp.tools.coref;

import java.util.Arrays;
import java.util.List;
import opennlp.engine.train.RankingData;
import org.jspecify.annotations.Nullable;

/** Turns documents with their chains into the choices that the ranker learns from. */
final class Lessons {
  /**
   * What it costs to link a markable that has no antecedent, to link none, and to link the wrong
   * one.
   */
  private static final float FALSE_LINK = 0.1f;

  private static final float MISSED_LINK = 2;
  private static final float WRONG_LINK = 1;
  private static final float WRONG_EDGE = 1;

  private final RankingData choices;
  private final Discourse discourse;
  private final Key key;

  private Lessons(List<CorefSentence> document, CorefSample sample, RankingData choices) {
    this.choices = choices;
    discourse = new Discourse(document);
    key = new Key(discourse, sample);
  }

  /** A document that has trees or chunks is also learnt from its tags alone. */
  static void write(CorefSample sample, RankingData choices) {
    List<CorefSentence> document = sample.sentences();
    new Lessons(document, sample, choices).write();
    if (document.stream()
        .anyMatch(sentence -> !sentence.tree().isEmpty() || !sentence.chunks().isEmpty())) {
      new Lessons(
              document.stream().map(sentence -> sentence.withTree().withChunks()).toList(),
              sample,
              choices)
          .write();
    }
  }

  private void write() {
    Linking.walk(discourse, this::writeLink);
    for (Markable markable : discourse.markables) {
      Key.Answer answer = key.of(markable);
      if (answer != null) {
        writeEdge(Edge.START, markable, answer.mention().start());
        writeEdge(Edge.END, markable, answer.mention().end());
      }
    }
  }

  private @Nullable Markable writeLink(Markable anaphor, List<Markable> candidates) {
    Markable nearest =
        candidates.stream()
            .filter(candidate -> key.corefer(anaphor, candidate))
            .findFirst()
            .orElse(null);
    Linking.describe(
        new LinkFeatures(choices.features(), discourse, anaphor),
        candidates,
        option -> {
          if (option == 0) {
            choices.addCandidate(nearest == null ? 0 : MISSED_LINK);
          } else if (nearest == null) {
            choices.addCandidate(FALSE_LINK);
          } else {
            choices.addCandidate(key.corefer(anaphor, candidates.get(option - 1)) ? 0 : WRONG_LINK);
          }
        });
    choices.endChoice();
    return nearest;
  }

  private void writeEdge(Edge edge, Markable markable, int right) {
    int[] options = edge.options(markable);
    if (options.length > 1 && Arrays.binarySearch(options, right) >= 0) {
      FeatureWriter out = new FeatureWriter(choices.features());
      for (int option : options) {
        edge.write(out, discourse, markable, option);
        choices.addCandidate(option == right ? 0 : WRONG_EDGE);
      }
      choices.endChoice();
    }
  }
}
