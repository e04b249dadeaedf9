/** Reads public corpora as training samples. */
@NullMarked
package opennlp.tools.formats;

import org.jspecify.annotations.NullMarked;
