package opennlp.tools.cmdline.report;

import java.util.List;
import java.util.stream.IntStream;
import opennlp.tools.util.Span;

/** A sample of any task as words, and typed spans of them that do not overlap. */
public record LabelledText(List<String> words, List<Span> spans) {
  /** Names and chunks. */
  public static LabelledText ofSpans(String[] words, Span[] spans) {
    return new LabelledText(List.of(words), List.of(spans));
  }

  /** Tags and lemmas: a span on each word. */
  public static LabelledText ofTokens(TokenLabels sample) {
    return new LabelledText(
        sample.tokens(),
        IntStream.range(0, sample.tokens().size())
            .mapToObj(i -> new Span(i, i + 1, sample.labels().get(i)))
            .toList());
  }

  /** Categories and languages: one span over all words. */
  public static LabelledText ofDocument(String label, String... words) {
    return new LabelledText(List.of(words), List.of(new Span(0, words.length, label)));
  }
}
