/** Lemmas from a Morfologik dictionary. */
@NullMarked
package opennlp.morfologik.lemmatizer;

import org.jspecify.annotations.NullMarked;
