/** The annotator that links names to the entries of a data set, and its linker as a resource. */
@NullMarked
package opennlp.uima.entitylinker;

import org.jspecify.annotations.NullMarked;
