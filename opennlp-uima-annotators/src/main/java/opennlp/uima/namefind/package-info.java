/** The annotators that find names and quantities, and their model resource. */
@NullMarked
package opennlp.uima.namefind;

import org.jspecify.annotations.NullMarked;
