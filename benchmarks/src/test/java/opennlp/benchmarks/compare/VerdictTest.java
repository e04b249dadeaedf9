package opennlp.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
  private static final Result BEST = result("a", 0.5);
  private static final Result SECOND = result("b", 0.2);
  private static final Result ALSO_SECOND = result("c", 0.2);

  @Test
  void probabilitiesMayDifferByRoundingAndNoMore() {
    List<Result> peer = Result.only(List.of("a"), 0.5);

    assertThat(Verdict.same(Result.only(List.of("a"), 0.500009), peer)).isTrue();
    assertThat(Verdict.same(Result.only(List.of("a"), 0.500011), peer)).isFalse();
    assertThat(Verdict.same(Result.only(List.of("a"), Double.NaN), peer)).isFalse();
    assertThat(Verdict.same(Result.only(List.of("a")), peer)).isFalse();
    assertThat(Verdict.same(Result.only(List.of("b"), 0.5), peer)).isFalse();
  }

  @Test
  void tieNeedsThePeerToConfirmOurProbability() {
    List<Result> ours = List.of(result("b", 0.5));

    assertThat(Verdict.confirmed(ours, List.of(BEST), ours)).isTrue();
    assertThat(Verdict.confirmed(ours, List.of(BEST), List.of(SECOND))).isFalse();
  }

  @Test
  void sequencesMayPartOnlyAtATie() {
    List<Result> peer = Result.only(List.of("a", "b", "c"), 0.9, 0.4, 0.8);
    List<Result> atTie = Result.only(List.of("a", "x", "y"), 0.9, 0.4, 0.7);
    List<Result> worse = Result.only(List.of("a", "x", "y"), 0.9, 0.39, 0.7);

    assertThat(Verdict.partAtTies(atTie, peer)).isTrue();
    assertThat(Verdict.partAtTies(worse, peer)).isFalse();
  }

  @Test
  void onlyTiedResultsMayChangePlaces() {
    assertThat(passes(BEST, ALSO_SECOND, SECOND)).isTrue();
    assertThat(passes(SECOND, BEST, ALSO_SECOND)).isFalse();
    assertThat(passes(BEST, SECOND, SECOND)).isFalse();
    assertThat(passes(BEST, SECOND, result("d", 0.1))).isFalse();
    assertThat(passes(SECOND, ALSO_SECOND, result("d", 0.2))).isFalse();
    assertThat(passes(BEST, SECOND)).isFalse();
  }

  private static boolean passes(Result... ours) {
    List<Result> peer = List.of(BEST, SECOND, ALSO_SECOND);
    return Verdict.confirmed(List.of(ours), peer, List.of(ours))
        && Verdict.partAtTies(List.of(ours), peer);
  }

  private static Result result(String label, double probability) {
    return Result.ranked(List.of(label), Math.log(probability), probability);
  }
}
