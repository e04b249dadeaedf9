/** The annotators that give tagged tokens their lemmas, and their resources. */
@NullMarked
package opennlp.uima.lemmatizer;

import org.jspecify.annotations.NullMarked;
