/** Head rules for the labels of the AnCora treebank of Spanish. */
@NullMarked
package opennlp.tools.parser.lang.es;

import org.jspecify.annotations.NullMarked;
