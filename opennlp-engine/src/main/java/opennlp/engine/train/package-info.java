/**
 * The learners. Samples are read once into an index of feature ids, and the weights that come out
 * do not depend on the number of threads.
 */
@NullMarked
package opennlp.engine.train;

import org.jspecify.annotations.NullMarked;
