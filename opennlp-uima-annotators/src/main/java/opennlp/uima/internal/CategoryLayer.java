package opennlp.uima.internal;

import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;

/** How a type system stores one label for a whole document: its category, or its language. */
public interface CategoryLayer {
  /** Returns the document's label, or null if it has none. */
  @Nullable String read(CAS cas);

  /** Gives the document a label, in place of any that it had. */
  void write(CAS cas, String label, double probability);
}
