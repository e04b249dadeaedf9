/** Links names in a text to the entries of a data set, such as a gazetteer of places. */
@NullMarked
package opennlp.tools.entitylinker;

import org.jspecify.annotations.NullMarked;
