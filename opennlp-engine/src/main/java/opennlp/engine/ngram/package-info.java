/** Counts of token sequences, and the scoring and search of a language model over them. */
@NullMarked
package opennlp.engine.ngram;

import org.jspecify.annotations.NullMarked;
