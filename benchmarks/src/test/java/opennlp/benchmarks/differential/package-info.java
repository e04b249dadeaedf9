/** Tests that we give the peer's answers. docs/testing.md lists what is excused. */
@NullMarked
package opennlp.benchmarks.differential;

import org.jspecify.annotations.NullMarked;
