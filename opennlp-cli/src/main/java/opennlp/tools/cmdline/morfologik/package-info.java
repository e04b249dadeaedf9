/** The tools of {@code bin/morfologik-addon}. */
@NullMarked
package opennlp.tools.cmdline.morfologik;

import org.jspecify.annotations.NullMarked;
