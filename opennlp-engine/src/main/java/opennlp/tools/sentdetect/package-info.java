/** Finds the sentences of a text. */
@NullMarked
package opennlp.tools.sentdetect;

import org.jspecify.annotations.NullMarked;
