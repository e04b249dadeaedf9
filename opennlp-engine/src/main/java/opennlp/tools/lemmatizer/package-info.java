/** Gives each tagged token its dictionary form, by a model or from a list. */
@NullMarked
package opennlp.tools.lemmatizer;

import org.jspecify.annotations.NullMarked;
