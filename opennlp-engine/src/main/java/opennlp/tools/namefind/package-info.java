/** Finds names in the tokens of a sentence, by a model, a dictionary or patterns. */
@NullMarked
package opennlp.tools.namefind;

import org.jspecify.annotations.NullMarked;
