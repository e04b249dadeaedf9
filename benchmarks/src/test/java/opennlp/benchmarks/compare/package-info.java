/** Runs one call on both sides and judges the answers. Knows no task. */
@NullMarked
package opennlp.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
