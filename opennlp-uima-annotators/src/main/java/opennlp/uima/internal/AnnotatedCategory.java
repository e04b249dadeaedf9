package opennlp.uima.internal;

import java.util.Iterator;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** A category on the first annotation of a type, or else on a new one over the whole text. */
record AnnotatedCategory(SpanType stored) implements CategoryLayer {
  @Override
  public @Nullable String read(CAS cas) {
    AnnotationFS first = first(cas);
    return first == null ? null : stored.label(first);
  }

  @Override
  public void write(CAS cas, String label, double probability) {
    AnnotationFS annotation = first(cas);
    if (annotation == null) {
      annotation = cas.createAnnotation(stored.type(), 0, cas.getDocumentText().length());
      cas.addFsToIndexes(annotation);
    }
    stored.write(annotation, label, probability);
  }

  private @Nullable AnnotationFS first(CAS cas) {
    Iterator<AnnotationFS> all = cas.getAnnotationIndex(stored.type()).iterator();
    return all.hasNext() ? all.next() : null;
  }
}
