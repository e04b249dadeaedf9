/**
 * The implementations under comparison: where their jars and models are, and how to start a JVM on
 * each.
 */
@NullMarked
package opennlp.benchmarks.side;

import org.jspecify.annotations.NullMarked;
