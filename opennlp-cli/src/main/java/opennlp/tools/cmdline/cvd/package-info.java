/** The tool behind {@code bin/cvd}, which opens UIMA's CAS Visual Debugger ready for use. */
@NullMarked
package opennlp.tools.cmdline.cvd;

import org.jspecify.annotations.NullMarked;
