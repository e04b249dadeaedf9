package opennlp.tools.cmdline.report;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.tools.util.Span;

/** Describes a sample that a tool got wrong. */
public final class Mistakes {
  private Mistakes() {}

  /** Both samples in their native format, the details, and an empty line. */
  public static String of(Object reference, Object prediction, String details) {
    return "Expected: {\n" + reference + "}\nPredicted: {\n" + prediction + "}\n" + details + "\n";
  }

  /** The wrong and the missed spans of a text, one to a line. */
  public static String inText(String text, Span[] references, Span[] predictions) {
    return spans(
        references,
        predictions,
        spans ->
            Stream.of(Span.spansToStrings(spans, text))
                .map(piece -> piece + "\n")
                .collect(Collectors.joining()));
  }

  /** The wrong and the missed spans of a sentence, as two lists. */
  public static String inTokens(String[] tokens, Span[] references, Span[] predictions) {
    return spans(
        references,
        predictions,
        spans -> Arrays.toString(Span.spansToStrings(spans, tokens)) + "\n");
  }

  private static String spans(
      Span[] references, Span[] predictions, Function<Span[], String> words) {
    return "False positives: {\n"
        + words.apply(without(predictions, references))
        + "} False negatives: {\n"
        + words.apply(without(references, predictions))
        + "}\n";
  }

  private static Span[] without(Span[] spans, Span[] others) {
    Set<Span> excluded = new HashSet<>(Arrays.asList(others));
    return Stream.of(spans).filter(span -> !excluded.contains(span)).toArray(Span[]::new);
  }

  /** The tokens with a wrong label. */
  public static String inLabels(TokenLabels reference, TokenLabels prediction) {
    StringBuilder text = new StringBuilder("Errors: {\nTok: Ref | Pred\n---------------\n");
    for (int i = 0; i < reference.tokens().size(); i++) {
      String expected = reference.labels().get(i);
      String found = prediction.labels().get(i);
      if (!expected.equals(found)) {
        text.append(reference.tokens().get(i) + ": " + expected + " | " + found + "\n");
      }
    }
    return text.append("}\n").toString();
  }
}
