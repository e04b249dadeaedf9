package opennlp.engine.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Ranker;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.Test;

class RankingTest {
  /** Each choice is a line of candidates, as {@code feature,feature:cost}. */
  private static LinearModel train(TrainingParameters parameters, String... lines)
      throws IOException {
    List<String> repeated =
        Collections.nCopies(200, List.of(lines)).stream().flatMap(List::stream).toList();
    return Ranking.train(
            new CollectionObjectStream<>(repeated),
            parameters,
            (line, choices) -> {
              for (String candidate : line.split(" ")) {
                String[] parts = candidate.split(":");
                choices.features().emitAll(List.of(parts[0].split(",")));
                choices.addCandidate(Float.parseFloat(parts[1]));
              }
              choices.endChoice();
            })
        .classifier();
  }

  private static Ranker ranker(String... lines) throws IOException {
    return new Ranker(train(new TrainingParameters(), lines));
  }

  private static double score(Ranker ranker, String feature) {
    ranker.features().emitAll(List.of(feature));
    return ranker.score();
  }

  @Test
  void anOrderIsLearntFromChoicesInWhichOneCandidateBothWinsAndLoses() throws IOException {
    for (Ranker ranker : List.of(ranker("a:0 b:1", "b:0 c:1"), ranker("b:1 a:0", "c:1 b:0"))) {
      assertThat(score(ranker, "b")).isStrictlyBetween(score(ranker, "c"), score(ranker, "a"));
      assertThat(score(ranker, "unseen")).isZero();
    }
  }

  @Test
  void ofTwoErrorsThatAreEquallyCommonTheCostlierIsAvoided() throws IOException {
    Ranker ranker = ranker("a:0 b:3", "a:1 b:0");

    // The gradients cancel where 3 - margin = 1 + margin.
    assertThat(score(ranker, "a") - score(ranker, "b")).isBetween(0.7, 1.3);
  }

  @Test
  void ofSeveralRightCandidatesOneIsEnough() throws IOException {
    Ranker ranker = ranker("good:0 lucky:0 plain:1", "plain:0 lucky:1");

    assertThat(score(ranker, "plain"))
        .isStrictlyBetween(score(ranker, "lucky"), score(ranker, "good"));
  }

  @Test
  void aFeatureBelowTheCutoffGetsNoWeight() throws IOException {
    LinearModel model =
        train(new TrainingParameters(Map.of("Cutoff", 201)), "a,rare:0 b:1", "a:0 b:1");

    assertThat(model.knows("a")).isTrue();
    assertThat(model.knows("rare")).isFalse();
  }

  @Test
  void whatCannotBeLearntIsRefused() {
    assertThatThrownBy(() -> ranker("a:0 b:0"))
        .isInstanceOf(InsufficientTrainingDataException.class);
    assertThatThrownBy(() -> ranker("a:1 b:1")).hasMessageContaining("costs 0");
    assertThatThrownBy(() -> train(new TrainingParameters(Map.of("Cutoff", 999)), "a:0 b:1"))
        .hasMessageContaining("removed every feature");
    assertThatThrownBy(
            () -> train(new TrainingParameters(Map.of("Algorithm", "NAIVEBAYES")), "a:0 b:1"))
        .hasMessageContaining("use MAXENT");
  }
}
