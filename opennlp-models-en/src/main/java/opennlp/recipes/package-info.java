/** Trains the English models from public corpora. None of this is in the jar of the models. */
@NullMarked
package opennlp.recipes;

import org.jspecify.annotations.NullMarked;
