package opennlp.tools.cmdline.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import opennlp.tools.util.Span;
import opennlp.tools.util.eval.Scores;
import org.junit.jupiter.api.Test;

/** The bounds that docs/evaluation.md states, and the counts behind the heat map. */
class ReportPageLimitsTest {
  private static int count(String page, String part) {
    return page.split(part, -1).length - 1;
  }

  @Test
  void theWorstTextGivesAPageBelowSixMegabytes() {
    // No character takes more bytes than a quotation mark.
    String quotes = "\"".repeat(300);
    String[] words = Collections.nCopies(4, quotes).toArray(String[]::new);
    ReportPage page = new ReportPage(Measure.TYPED_SPANS);
    Scores scores = new Scores();
    for (int i = 0; i < 150 * 25; i++) {
      Span[] expected = {new Span(1, 3, quotes + i % 150)};
      Span[] found = {new Span(1, 2, quotes + i % 150)};
      scores.addSpans(expected, found);
      page.add(LabelledText.ofSpans(words, expected), LabelledText.ofSpans(words, found));
    }

    String html = page.describe("Worst", "case", scores);

    assertThat(html.getBytes(UTF_8).length).isBetween(4_000_000, 6_000_000);
    assertThat(count(html, "<details")).isEqualTo(100);
    assertThat(count(html, "<li ")).isEqualTo(100 * 20);
    assertThat(count(html, "<th scope=\"row\">")).isEqualTo(100 + 30);
    assertThat(html)
        .contains("first 100 of 150.", "30 of 151 labels", "first 100 of 300.", "first 20 of 25.");
  }

  @Test
  void contextIsCutBetweenWordsAndNeverInsideACharacter() {
    List<String> words = Collections.nCopies(41, "abcdefg");
    Excerpt plain = Excerpt.of(words, new Span(20, 21), List.of());
    assertThat(plain.before()).isEqualTo("…" + " abcdefg".repeat(6));
    assertThat(plain.after()).isEqualTo("abcdefg ".repeat(6) + "…");

    String faces = "a" + "😀".repeat(500) + "a";
    Excerpt wide = Excerpt.of(List.of(faces, faces, faces), new Span(1, 2), List.of());
    assertThat(wide.before()).isEqualTo("…" + "😀".repeat(24) + "a");
    assertThat(wide.focus()).isEqualTo("a" + "😀".repeat(99) + "…");
    assertThat(wide.after()).isEqualTo("a" + "😀".repeat(24) + "…");
  }

  @Test
  void theHeatMapAddsUpToTheScoresOfEachType() {
    Random random = new Random(5);
    String[] words = "a b c d e f g h".split(" ");
    Confusions confusions = new Confusions();
    Scores scores = new Scores();
    for (int i = 0; i < 500; i++) {
      Span[] expected = spans(random, words.length);
      Span[] found = spans(random, words.length);
      scores.addSpans(expected, found);
      confusions.add(LabelledText.ofSpans(words, expected), LabelledText.ofSpans(words, found));
    }

    assertThat(confusions.matrix().getFMeasureByLabel().tailMap("t"))
        .hasSize(3)
        .usingRecursiveComparison()
        .isEqualTo(scores.getFMeasureByType());
  }

  private static Span[] spans(Random random, int words) {
    List<Span> spans = new ArrayList<>();
    for (int start = random.nextInt(2); start < words; ) {
      int end = Math.min(words, start + 1 + random.nextInt(2));
      spans.add(new Span(start, end, "t" + random.nextInt(3)));
      start = end + random.nextInt(2);
    }
    return spans.toArray(Span[]::new);
  }
}
