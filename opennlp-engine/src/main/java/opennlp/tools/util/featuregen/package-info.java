/**
 * The features of a token in its sentence, put together in code or by an XML descriptor. Tools run
 * the generators of this package without building strings; a generator of your own works too, at
 * the cost of its strings.
 */
@NullMarked
package opennlp.tools.util.featuregen;

import org.jspecify.annotations.NullMarked;
