package opennlp.tools.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import opennlp.testing.Texts;
import org.junit.jupiter.api.Test;

class SpanTest {
  @Test
  void sortsByStartThenLengthThenType() {
    List<Span> sorted =
        List.of(
            new Span(0, 2, "a"),
            new Span(0, 2, "z"),
            new Span(0, 2),
            new Span(0, 1),
            new Span(1, 4));
    assertThat(IntStream.of(4, 2, 3, 1, 0).mapToObj(sorted::get).sorted()).isEqualTo(sorted);
  }

  @Test
  void touchingSpansDoNotIntersect() {
    assertThat(new Span(0, 2).intersects(new Span(2, 3))).isFalse();
    assertThat(new Span(0, 2).crosses(new Span(1, 3))).isTrue();
    assertThat(new Span(0, 3).crosses(new Span(1, 3))).isFalse();
    assertThat(new Span(0, 3).intersects(new Span(1, 3))).isTrue();
  }

  @Test
  void coversTextOrTokens() {
    assertThat(new Span(0, 5, "t").trim(" ab\u00A0 ")).hasToString("[1..3) t");
    assertThat(Span.spansToStrings(new Span[] {new Span(1, 3)}, Texts.words("a b c")))
        .containsExactly("b c");
    assertThatThrownBy(() -> new Span(0, 5).getCoveredText("abc"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
