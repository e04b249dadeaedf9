/** The perceptrons. */
@NullMarked
package opennlp.tools.ml.perceptron;

import org.jspecify.annotations.NullMarked;
