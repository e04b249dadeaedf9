/**
 * The calls that are compared, a class for each task. The peer's class loader defines these classes
 * anew, so they take and return only JDK types and those of the harness.
 */
@NullMarked
package opennlp.benchmarks.calls;

import org.jspecify.annotations.NullMarked;
