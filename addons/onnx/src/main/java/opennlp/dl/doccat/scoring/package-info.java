/** Turns the scores of a long document's windows into those of the document. */
@NullMarked
package opennlp.dl.doccat.scoring;

import org.jspecify.annotations.NullMarked;
