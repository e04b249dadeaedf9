/** The annotator that turns the text of names into values. */
@NullMarked
package opennlp.uima.normalizer;

import org.jspecify.annotations.NullMarked;
