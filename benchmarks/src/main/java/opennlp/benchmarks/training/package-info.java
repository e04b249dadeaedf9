/**
 * Training time and accuracy beside the peer: the same bytecode trains on both sides, each run in a
 * JVM of its own.
 */
@NullMarked
package opennlp.benchmarks.training;

import org.jspecify.annotations.NullMarked;
