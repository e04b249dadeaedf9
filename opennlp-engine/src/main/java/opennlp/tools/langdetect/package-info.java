/** Tells the language of a text from its character n-grams. */
@NullMarked
package opennlp.tools.langdetect;

import org.jspecify.annotations.NullMarked;
