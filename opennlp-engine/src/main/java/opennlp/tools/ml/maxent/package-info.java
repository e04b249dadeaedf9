/** Maximum entropy by iterative scaling. */
@NullMarked
package opennlp.tools.ml.maxent;

import org.jspecify.annotations.NullMarked;
