/** Gives each token of a sentence its part of speech. */
@NullMarked
package opennlp.tools.postag;

import org.jspecify.annotations.NullMarked;
