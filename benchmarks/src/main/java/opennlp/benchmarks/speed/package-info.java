/**
 * The side-by-side benchmark: a command that starts JVMs, the measurements made in them, and the
 * report.
 */
@NullMarked
package opennlp.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
