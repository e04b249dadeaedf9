/** Counts of n-grams, and their XML form. */
@NullMarked
package opennlp.tools.ngram;

import org.jspecify.annotations.NullMarked;
