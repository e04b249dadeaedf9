/** Sorts documents into categories. */
@NullMarked
package opennlp.tools.doccat;

import org.jspecify.annotations.NullMarked;
