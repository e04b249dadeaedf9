package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.List;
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
  /** Annotates the spans that the cutter finds, whose offsets count from the container's start. */
  public void write(CAS cas, Function<AnnotationFS, Span[]> cutter) {
    if (cas.getDocumentText() == null) {
      return;
    }

    List<AnnotationFS> found = new ArrayList<>();
    for (AnnotationFS container : Annotations.of(cas, containerType)) {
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
    if (replace) {
      Indexes.removeInside(cas, type, containerType);
    }
    Indexes.addNewSpans(cas, type, found);
  }
}
