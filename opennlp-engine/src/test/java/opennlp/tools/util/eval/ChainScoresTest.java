package opennlp.tools.util.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChainScoresTest {
  /** Chains with spaces between them, in which each letter is a mention. */
  private static List<List<Integer>> chains(String letters) {
    return Stream.of(letters.split(" "))
        .filter(chain -> !chain.isEmpty())
        .map(chain -> chain.chars().boxed().toList())
        .toList();
  }

  private static ChainScores score(String references, String predictions) {
    ChainScores scores = new ChainScores();
    scores.add(chains(references), chains(predictions));
    return scores;
  }

  private static void assertScore(ChainScores.Score score, double precision, double recall) {
    assertThat(score.precision()).as("precision").isCloseTo(precision, within(1e-12));
    assertThat(score.recall()).as("recall").isCloseTo(recall, within(1e-12));
  }

  @Test
  void theSameChainsInAnyOrderScoreOne() {
    assertThat(score("abc de", "ed cab").getMeanF1()).isEqualTo(1);
  }

  @Test
  void missedAndSpuriousMentionsCountAgainstTheirSide() {
    ChainScores scores = score("abc defg", "ab cd fghi");

    // The links a-b and f-g are shared, of 2 + 3 and 1 + 1 + 3.
    assertScore(scores.getMuc(), 2.0 / 5, 2.0 / 5);
    assertScore(
        scores.getBCubed(),
        (4.0 / 2 + 1.0 / 2 + 1.0 / 2 + 4.0 / 4) / 8,
        (4.0 / 3 + 1.0 / 3 + 1.0 / 4 + 4.0 / 4) / 7);
    // abc pairs with ab for 4/5, and defg with fghi for 4/8.
    assertScore(scores.getCeafE(), 1.3 / 3, 1.3 / 2);
    assertThat(scores.getMeanF1()).isCloseTo((0.4 + 5.0 / 11 + 0.52) / 3, within(1e-12));
    assertThat(scores)
        .hasToString(
            """
            MUC: precision:  40.00%;  recall:  40.00%; F1:  40.00%.
        B-cubed: precision:  50.00%;  recall:  41.67%; F1:  45.45%.
         CEAF-e: precision:  43.33%;  recall:  65.00%; F1:  52.00%.
        Mean F1: 45.82%""");
  }

  @Test
  void mergingTwoChainsCostsOneLinkButHalfTheEntities() {
    ChainScores scores = score("abc de", "abcde");

    assertScore(scores.getMuc(), 3.0 / 4, 1);
    assertScore(scores.getBCubed(), (9.0 / 5 + 4.0 / 5) / 5, 1);
    assertScore(scores.getCeafE(), 6.0 / 8, 6.0 / 8 / 2);
  }

  @Test
  void ceafGivesUpTheBestPairForABetterSum() {
    // abcde with abcfg gives 6/10 alone; with de it gives 4/7, and leaves abcfg to fg for 4/7.
    assertScore(score("abcde fg", "abcfg de").getCeafE(), 4.0 / 7, 4.0 / 7);
  }

  @Test
  void anEmptySideScoresZero() {
    assertThat(score("ab", "").getMeanF1()).isZero();
    assertThat(score("", "ab").getMeanF1()).isZero();
    assertThat(score("", "").getMeanF1()).isZero();
  }

  @Test
  void documentsPoolTheirCountsInsteadOfTheirScores() {
    Scores pooled = new Scores();
    Scores other = new Scores();
    pooled.getChainScores().add(chains("abcd"), chains("abcd"));
    other.getChainScores().add(chains("ab"), chains(""));
    pooled.add(other);

    assertScore(pooled.getChainScores().getMuc(), 1, 3.0 / 4);
    assertScore(pooled.getChainScores().getBCubed(), 1, 4.0 / 6);
    assertScore(pooled.getChainScores().getCeafE(), 1, 1.0 / 2);
  }

  @Test
  void aMentionInTwoChainsIsRefused() {
    assertThatThrownBy(() -> score("ab", "ab bc"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("given twice");
  }

  @Test
  void theMatchingEqualsAnExhaustiveSearch() {
    Random random = new Random(7);
    for (int round = 0; round < 2000; round++) {
      int columns = 1 + random.nextInt(6);
      List<List<Matching.Edge>> rows = new ArrayList<>();
      for (int row = random.nextInt(7); row > 0; row--) {
        rows.add(
            IntStream.range(0, columns)
                .filter(column -> random.nextBoolean())
                .mapToObj(column -> new Matching.Edge(column, (1 + random.nextInt(9)) / 9.0))
                .toList());
      }
      assertThat(Matching.greatestWeight(rows, columns))
          .as("%s", rows)
          .isCloseTo(search(rows, 0, 0), within(1e-9));
    }
  }

  private static double search(List<List<Matching.Edge>> rows, int row, int taken) {
    if (row == rows.size()) {
      return 0;
    }
    double best = search(rows, row + 1, taken);
    for (Matching.Edge edge : rows.get(row)) {
      if ((taken >> edge.column() & 1) == 0) {
        best = Math.max(best, edge.weight() + search(rows, row + 1, taken | 1 << edge.column()));
      }
    }
    return best;
  }

  @Test
  void aLongRunOfShiftedChainsIsScored() {
    int count = 50_000;
    ChainScores scores = new ChainScores();
    scores.add(
        IntStream.range(0, count).mapToObj(i -> List.of(2 * i, 2 * i + 1)).toList(),
        IntStream.range(0, count).mapToObj(i -> List.of(2 * i + 1, 2 * i + 2)).toList());

    assertScore(scores.getCeafE(), 0.5, 0.5);
  }
}
