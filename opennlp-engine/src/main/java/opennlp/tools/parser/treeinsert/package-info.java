/** The parser for models of the type TREEINSERT. */
@NullMarked
package opennlp.tools.parser.treeinsert;

import org.jspecify.annotations.NullMarked;
