/** Classifiers as users see them: named features in, probabilities of named outcomes out. */
@NullMarked
package opennlp.tools.ml.model;

import org.jspecify.annotations.NullMarked;
