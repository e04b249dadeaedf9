/** Annotators that give a whole document one label, and their model as a resource. */
@NullMarked
package opennlp.uima.doccat;

import org.jspecify.annotations.NullMarked;
