/** Maximum entropy by a quasi-Newton method. */
@NullMarked
package opennlp.tools.ml.maxent.quasinewton;

import org.jspecify.annotations.NullMarked;
