package opennlp.tools.cmdline.cvd;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CoveredTextRendererTest {
  @Test
  void markupInTheTextStaysText() {
    assertThat(CoveredTextRenderer.withText("<html>Token</html>", "<b>&lt;"))
        .isEqualTo("<html>Token &nbsp;&lt;b>&amp;lt;</html>");
  }

  @Test
  void aLongTextIsCutBetweenCharacters() {
    assertThat(CoveredTextRenderer.withText("<html></html>", "a" + "😀".repeat(50)))
        .isEqualTo("<html> &nbsp;a" + "😀".repeat(39) + "…</html>");
  }
}
