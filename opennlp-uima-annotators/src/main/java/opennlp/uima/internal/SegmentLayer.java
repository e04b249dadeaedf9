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

/** Stretches of text inside containers: sentences in a document, or tokens in sentences. */
public record SegmentLayer(Type containerType, Type type, @Nullable Feature probability) {
  /** The text of a container, and its segments with offsets into that text. */
  public record Segments(String text, List<Span> spans) {}

  /** Returns each container that has a segment. */
  public List<Segments> read(CAS cas) {
    if (cas.getDocumentText() == null) {
      return List.of();
    }
    Annotations all = new Annotations(cas, type);
    List<Segments> read = new ArrayList<>();
    for (AnnotationFS container : Annotations.of(cas, containerType)) {
      int offset = container.getBegin();
      List<Span> spans =
          all.inside(container).stream()
              .map(segment -> new Span(segment.getBegin() - offset, segment.getEnd() - offset))
              .toList();
      if (!spans.isEmpty()) {
        read.add(new Segments(container.getCoveredText(), spans));
      }
    }
    return read;
  }

  /**
   * Annotates the spans that the cutter finds, whose offsets count from the container's start. A
   * span that already has an annotation of the type keeps it and gets no second one.
   *
   * @param replace whether to remove the segments that the containers have first
   */
  public void write(CAS cas, Function<AnnotationFS, Span[]> cutter, boolean replace) {
    if (cas.getDocumentText() == null) {
      return;
    }
    SpanType segments = new SpanType(type, null, probability);
    List<AnnotationFS> found = new ArrayList<>();
    for (AnnotationFS container : Annotations.of(cas, containerType)) {
      int offset = container.getBegin();
      for (Span span : cutter.apply(container)) {
        found.add(segments.create(cas, offset + span.getStart(), offset + span.getEnd(), span));
      }
    }
    if (replace) {
      Indexes.removeInside(cas, type, containerType);
    }
    Indexes.addNewSpans(cas, type, found);
  }
}
