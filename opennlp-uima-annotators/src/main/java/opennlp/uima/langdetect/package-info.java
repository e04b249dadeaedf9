/** The annotator that sets the document language, and its model resource. */
@NullMarked
package opennlp.uima.langdetect;

import org.jspecify.annotations.NullMarked;
