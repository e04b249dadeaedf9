/** The parser for models of the type CHUNKING. */
@NullMarked
package opennlp.tools.parser.chunking;

import org.jspecify.annotations.NullMarked;
