/** Naive Bayes. */
@NullMarked
package opennlp.tools.ml.naivebayes;

import org.jspecify.annotations.NullMarked;
