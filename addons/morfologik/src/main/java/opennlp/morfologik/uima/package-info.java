/** A Morfologik dictionary as a resource of the UIMA dictionary lemmatizer. */
@NullMarked
package opennlp.morfologik.uima;

import org.jspecify.annotations.NullMarked;
