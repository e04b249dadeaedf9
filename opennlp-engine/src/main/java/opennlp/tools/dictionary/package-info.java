/** Sets of token lists, such as abbreviations and names. */
@NullMarked
package opennlp.tools.dictionary;

import org.jspecify.annotations.NullMarked;
