/**
 * What the benchmark runs, a class for each row. These classes are compiled once, against our API,
 * and run unchanged on the peer's jar, so they use only what both have.
 */
@NullMarked
package opennlp.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
