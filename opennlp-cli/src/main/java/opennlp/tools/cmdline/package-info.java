/**
 * The command line. {@link opennlp.tools.cmdline.CLI} is its only API; the subpackages are free to
 * change.
 */
@NullMarked
package opennlp.tools.cmdline;

import org.jspecify.annotations.NullMarked;
