package opennlp.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import opennlp.benchmarks.calls.OriginCalls;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void peerAnswersFromItsOwnJarAndADifferenceFails() {
    Comparison<String> comparison = Comparison.of("meant to differ", OriginCalls.origin());

    assertThatThrownBy(() -> comparison.assertSameOn(List.of("x")))
        .isInstanceOf(AssertionError.class)
        .hasMessageFindingMatch("ours: .*opennlp-engine.*\npeer: .*opennlp-tools-2.5.12.jar");
  }

  @Test
  void callThatWouldNotLinkAgainstThePeerIsRefused() {
    Call<String> local = () -> input -> Result.only(List.of(input));

    assertThatThrownBy(() -> Comparison.of("local", local).assertSameOn(List.of("x")))
        .hasMessageContaining("our code on both sides");
  }

  @Test
  void comparingNothingFails() {
    assertThatThrownBy(() -> Comparison.of("empty", OriginCalls.origin()).assertSameOn(List.of()))
        .hasMessageContaining("nothing was compared");
  }
}
