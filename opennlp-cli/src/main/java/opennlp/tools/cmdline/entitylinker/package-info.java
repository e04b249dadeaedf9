/** The tool that links names to the entries of a data set. */
@NullMarked
package opennlp.tools.cmdline.entitylinker;

import org.jspecify.annotations.NullMarked;
