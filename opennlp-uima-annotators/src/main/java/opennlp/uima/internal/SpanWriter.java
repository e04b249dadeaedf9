package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import opennlp.tools.util.Span;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/**
 * Cuts each container annotation into spans, and stores those as annotations. A span that already
 * has an annotation of the type keeps it and gets no second one.
 *
 * @param replace whether to remove the annotations of the type inside the containers first
 */
public record SpanWriter(
    Type containerType, Type type, @Nullable Feature probability, boolean replace) {
  private static final Comparator<AnnotationFS> INDEX_ORDER =
      (a, b) ->
          a.getBegin() != b.getBegin()
              ? Integer.compare(a.getBegin(), b.getBegin())
              : Integer.compare(b.getEnd(), a.getEnd());

  /** Annotates the spans that the cutter finds, whose offsets count from the container's start. */
  public void write(CAS cas, Function<AnnotationFS, Span[]> cutter) {
    if (cas.getDocumentText() == null) {
      return;
    }
    List<AnnotationFS> containers = Annotations.of(cas, containerType);
    List<AnnotationFS> found = new ArrayList<>();
    for (AnnotationFS container : containers) {
      int offset = container.getBegin();
      for (Span span : cutter.apply(container)) {
        AnnotationFS annotation =
            cas.createAnnotation(type, offset + span.getStart(), offset + span.getEnd());
        if (probability != null) {
          annotation.setDoubleValue(probability, span.getProb());
        }
        found.add(annotation);
      }
    }
    found.sort(INDEX_ORDER);
    indexMerged(cas, takeOutExisting(cas, containers), found);
  }

  // UIMA's index is a sorted array, so only changes at its end take constant time. Emptying it from
  // the back and refilling it in order keeps a run over annotated text linear.
  private List<AnnotationFS> takeOutExisting(CAS cas, List<AnnotationFS> containers) {
    Annotations existing = new Annotations(cas, type);
    List<AnnotationFS> kept = new ArrayList<>(existing.all());
    for (int i = kept.size() - 1; i >= 0; i--) {
      cas.removeFsFromIndexes(kept.get(i));
    }
    if (replace) {
      Set<AnnotationFS> dropped = new HashSet<>();
      containers.forEach(container -> dropped.addAll(existing.inside(container)));
      kept.removeIf(dropped::contains);
    }
    return kept;
  }

  private static void indexMerged(CAS cas, List<AnnotationFS> kept, List<AnnotationFS> found) {
    int next = 0;
    AnnotationFS last = null;
    for (AnnotationFS annotation : found) {
      while (next < kept.size() && INDEX_ORDER.compare(kept.get(next), annotation) <= 0) {
        last = kept.get(next++);
        cas.addFsToIndexes(last);
      }
      if (last == null || INDEX_ORDER.compare(last, annotation) != 0) {
        last = annotation;
        cas.addFsToIndexes(last);
      }
    }
    kept.subList(next, kept.size()).forEach(cas::addFsToIndexes);
  }
}
