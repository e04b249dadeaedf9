/** A Morfologik dictionary as the tag dictionary of a POS model. */
@NullMarked
package opennlp.morfologik.tagdict;

import org.jspecify.annotations.NullMarked;
