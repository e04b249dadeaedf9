package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import opennlp.tools.util.Span;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** How a type system stores labelled runs of tokens, such as chunks or names. */
public interface SpanLayer {
  /** Returns the types that make up the layer, with their subtypes. */
  Set<Type> types();

  /** Returns the label of one of the layer's annotations, or null if nothing says it. */
  @Nullable String label(AnnotationFS annotation);

  /** Returns where a span with the label is stored, or null if it is dropped. */
  @Nullable SpanType target(@Nullable String label);

  /**
   * Returns what gives the spans of each sentence of the CAS, in order, as positions of tokens.
   * They may overlap, and their label may be null.
   */
  default Function<TokenSequence, Span[]> reader(CAS cas) {
    Annotations all = new Annotations(cas, types());
    return sentence ->
        sentence.covered(all).stream()
            .map(annotation -> sentence.tokensIn(annotation, label(annotation)))
            .filter(Objects::nonNull)
            .toArray(Span[]::new);
  }

  /** Adds an annotation for each span of the sentence's tokens to a list, and to no index. */
  default void create(CAS cas, TokenSequence sentence, Span[] spans, List<AnnotationFS> found) {
    for (Span span : spans) {
      SpanType target = target(span.getType());
      if (target != null) {
        found.add(
            target.create(
                cas, sentence.begin(span.getStart()), sentence.end(span.getEnd() - 1), span));
      }
    }
  }

  /**
   * Indexes what was created, but for spans that have such an annotation already.
   *
   * @param clear the containers from which to remove the layer first, if any
   */
  default void write(CAS cas, List<AnnotationFS> found, @Nullable Type clear) {
    Set<Type> types = types();
    Map<Type, List<AnnotationFS>> byType = new LinkedHashMap<>();
    for (AnnotationFS annotation : found) {
      Type type = annotation.getType();
      while (!types.contains(type)) {
        type = cas.getTypeSystem().getParent(type);
      }
      byType.computeIfAbsent(type, any -> new ArrayList<>()).add(annotation);
    }
    if (clear != null) {
      types.forEach(type -> Indexes.removeInside(cas, type, clear));
    }
    byType.forEach((type, annotations) -> Indexes.addNewSpans(cas, type, annotations));
  }
}
