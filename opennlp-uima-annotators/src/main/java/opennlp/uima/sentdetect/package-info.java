/** The annotator that finds sentences, and its model resource. */
@NullMarked
package opennlp.uima.sentdetect;

import org.jspecify.annotations.NullMarked;
