package opennlp.tools.cmdline.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;
import opennlp.tools.util.eval.ConfusionMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Pairs each span of a reference with the predicted span of the same words, counts the pairs of
 * labels, and keeps the first errors of each kind.
 */
final class Confusions {
  /** The label of the side that has no span of these words. */
  static final String NONE = "";

  static final int EXCERPTS_PER_KIND = 20;

  /** A kind of error. */
  record Kind(String reference, String prediction) {}

  private final ConfusionMatrix matrix = new ConfusionMatrix();
  private final Map<Kind, List<Excerpt>> excerpts = new HashMap<>();

  void add(LabelledText reference, LabelledText prediction) {
    NavigableMap<Integer, Span> expected = byStart(reference);
    NavigableMap<Integer, Span> found = byStart(prediction);
    for (Span span : reference.spans()) {
      count(new Kind(label(span), label(partner(span, found))), reference.words(), span, found);
    }
    for (Span span : prediction.spans()) {
      if (partner(span, expected) == null) {
        count(new Kind(NONE, label(span)), reference.words(), span, expected);
      }
    }
  }

  private static NavigableMap<Integer, Span> byStart(LabelledText text) {
    NavigableMap<Integer, Span> spans = new TreeMap<>();
    for (Span span : text.spans()) {
      spans.put(span.getStart(), new Span(span.getStart(), span.getEnd(), label(span)));
    }
    return spans;
  }

  private static @Nullable Span partner(Span span, Map<Integer, Span> others) {
    Span other = others.get(span.getStart());
    return other != null && other.getEnd() == span.getEnd() ? other : null;
  }

  private static String label(@Nullable Span span) {
    return span == null ? NONE : requireNonNullElse(span.getType(), NameSample.DEFAULT_TYPE);
  }

  private void count(Kind kind, List<String> words, Span span, NavigableMap<Integer, Span> others) {
    matrix.add(kind.reference(), kind.prediction());
    if (kind.reference().equals(kind.prediction())) {
      return;
    }
    List<Excerpt> kept = excerpts.computeIfAbsent(kind, absent -> new ArrayList<>(1));
    if (kept.size() < EXCERPTS_PER_KIND) {
      kept.add(Excerpt.of(words, span, rivals(span, others)));
    }
  }

  private static Collection<Span> rivals(Span span, NavigableMap<Integer, Span> others) {
    if (partner(span, others) != null) {
      return List.of();
    }
    Map.Entry<Integer, Span> earlier = others.lowerEntry(span.getStart());
    int from =
        earlier != null && earlier.getValue().getEnd() > span.getStart()
            ? earlier.getKey()
            : span.getStart();
    return others.subMap(from, span.getEnd()).values();
  }

  ConfusionMatrix matrix() {
    return matrix;
  }

  long countOf(Kind kind) {
    return matrix.getCount(kind.reference(), kind.prediction());
  }

  /** The kinds of error, by falling count and then by their labels. */
  List<Kind> kinds() {
    return excerpts.keySet().stream()
        .sorted(
            Comparator.<Kind>comparingLong(kind -> -countOf(kind))
                .thenComparing(Kind::reference)
                .thenComparing(Kind::prediction))
        .toList();
  }

  List<Excerpt> excerptsOf(Kind kind) {
    return excerpts.getOrDefault(kind, List.of());
  }
}
