/** The annotator that finds flat phrases, and its model resource. */
@NullMarked
package opennlp.uima.chunker;

import org.jspecify.annotations.NullMarked;
