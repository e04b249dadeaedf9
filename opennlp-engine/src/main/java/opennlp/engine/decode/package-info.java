/** Searches for the best sequences of labels, over label ids. */
@NullMarked
package opennlp.engine.decode;

import org.jspecify.annotations.NullMarked;
