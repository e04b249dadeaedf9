/** Passes standard input through a component, line by line or paragraph by paragraph. Not API. */
@NullMarked
package opennlp.tools.cmdline.run;

import org.jspecify.annotations.NullMarked;
