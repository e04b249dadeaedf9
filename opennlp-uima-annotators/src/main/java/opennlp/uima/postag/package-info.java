/** The annotator that tags parts of speech, and its model resource. */
@NullMarked
package opennlp.uima.postag;

import org.jspecify.annotations.NullMarked;
