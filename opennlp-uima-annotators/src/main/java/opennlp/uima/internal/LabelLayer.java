package opennlp.uima.internal;

import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/**
 * How a type system stores one kind of label, such as the tags or the lemmas of tokens. A label may
 * be a feature of the annotation itself, or sit in a second annotation that the first links to.
 *
 * <p>A layer belongs to one type system. Annotators ask for a new one whenever that changes.
 */
public interface LabelLayer {
  /** Returns the annotation's label, or null if it has none. */
  @Nullable String read(AnnotationFS annotation);

  /** Gives the annotation a label, in place of any that it had. */
  void write(AnnotationFS annotation, String label);

  /** Ends the writing of a document. A layer may put off changes to the indexes until then. */
  default void finish(CAS cas) {}
}
