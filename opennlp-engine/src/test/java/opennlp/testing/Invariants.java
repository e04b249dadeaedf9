package opennlp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import opennlp.tools.util.Span;

/** What must hold for every component. */
public final class Invariants {
  private static final String SPACE = "[\\p{javaWhitespace}\\p{Zs}]";

  private Invariants() {}

  /** The spans are in order, trimmed and not empty, and they cover all but whitespace. */
  public static void assertPartition(String text, Span[] spans) {
    int end = 0;
    for (Span span : spans) {
      assertThat(span.getStart()).as(text).isGreaterThanOrEqualTo(end).isLessThan(span.getEnd());
      assertThat(text.substring(end, span.getStart())).as(text).matches(SPACE + "*");
      assertThat(span.getCoveredText(text))
          .doesNotContainPattern("\\A" + SPACE + "|" + SPACE + "\\z");
      end = span.getEnd();
    }
    assertThat(text.substring(end)).as(text).matches(SPACE + "*");
  }

  /** Where two spans touch, a grapheme cluster ends. */
  public static void assertWholeGraphemes(String text, Span[] spans) {
    Set<Integer> ends =
        Pattern.compile("\\X")
            .matcher(text)
            .results()
            .map(java.util.regex.MatchResult::end)
            .collect(Collectors.toSet());
    for (int i = 1; i < spans.length; i++) {
      if (spans[i].getStart() == spans[i - 1].getEnd()) {
        assertThat(ends).as(text).contains(spans[i].getStart());
      }
    }
  }

  /** Four threads that share one tool get what another tool gives on one thread. */
  public static <I> void assertSameOnThreads(
      List<I> inputs, Function<I, ?> shared, Function<I, ?> alone) throws Exception {
    Callable<List<?>> run = () -> inputs.stream().map(shared).toList();
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<?> expected = inputs.stream().map(alone).toList();
      for (Future<List<?>> result : threads.invokeAll(Collections.nCopies(4, run))) {
        assertThat(result.get()).isEqualTo(expected);
      }
    } finally {
      threads.shutdown();
    }
  }
}
