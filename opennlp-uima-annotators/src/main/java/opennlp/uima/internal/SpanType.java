package opennlp.uima.internal;

import opennlp.tools.util.Span;
import opennlp.uima.util.LabelLayer;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** An annotation type for runs of tokens, and the places for their label and probability. */
public record SpanType(Type type, @Nullable LabelLayer labels, @Nullable Feature probability) {
  /** Returns an annotation for a span of the sentence's tokens. It is in no index yet. */
  public AnnotationFS create(CAS cas, TokenSequence sentence, Span span) {
    AnnotationFS annotation =
        cas.createAnnotation(
            type, sentence.begin(span.getStart()), sentence.end(span.getEnd() - 1));
    String label = span.getType();
    if (labels != null && label != null) {
      labels.write(annotation, label);
    }
    if (probability != null) {
      annotation.setDoubleValue(probability, span.getProb());
    }
    return annotation;
  }
}
