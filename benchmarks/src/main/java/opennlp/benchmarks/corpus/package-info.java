/**
 * The input of benchmarks and comparisons. It is read without the engine, so that both sides get
 * the same.
 */
@NullMarked
package opennlp.benchmarks.corpus;

import org.jspecify.annotations.NullMarked;
