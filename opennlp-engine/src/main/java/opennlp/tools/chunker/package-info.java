/** Groups tagged tokens into flat phrases. */
@NullMarked
package opennlp.tools.chunker;

import org.jspecify.annotations.NullMarked;
