/** How DKPro Core stores each layer. This package is not API. */
@NullMarked
package opennlp.dkpro.internal;

import org.jspecify.annotations.NullMarked;
