/**
 * Linear classifiers: their stored bytes, the weights compiled from them, and the way from scores
 * to probabilities.
 */
@NullMarked
package opennlp.engine.linear;

import org.jspecify.annotations.NullMarked;
