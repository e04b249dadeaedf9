/** The annotator that resolves coreference, and its model resource. */
@NullMarked
package opennlp.uima.coref;

import org.jspecify.annotations.NullMarked;
