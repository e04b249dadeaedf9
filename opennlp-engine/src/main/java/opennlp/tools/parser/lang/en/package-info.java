/** Head rules for the labels of the Penn Treebank. */
@NullMarked
package opennlp.tools.parser.lang.en;

import org.jspecify.annotations.NullMarked;
