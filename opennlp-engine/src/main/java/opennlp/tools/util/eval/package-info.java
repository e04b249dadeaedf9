/** Scores a tool against reference samples, on held-out data or by cross-validation. */
@NullMarked
package opennlp.tools.util.eval;

import org.jspecify.annotations.NullMarked;
