package opennlp.uima.internal;

import opennlp.tools.util.Span;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** An annotation type, and the places for its label and probability. */
public record SpanType(Type type, @Nullable LabelLayer labels, @Nullable Feature probability) {
  /** Returns an annotation with the label and probability of a span. It is in no index yet. */
  public AnnotationFS create(CAS cas, int begin, int end, Span found) {
    AnnotationFS annotation = cas.createAnnotation(type, begin, end);
    write(annotation, found.getType(), found.getProb());
    return annotation;
  }

  /** Stores as much as the type has a place for. */
  public void write(AnnotationFS annotation, @Nullable String label, double likelihood) {
    if (labels != null && label != null) {
      labels.write(annotation, label);
    }
    if (probability != null) {
      annotation.setDoubleValue(probability, likelihood);
    }
  }

  public @Nullable String label(AnnotationFS annotation) {
    return labels == null ? null : labels.read(annotation);
  }
}
