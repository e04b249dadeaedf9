/**
 * The command line. The public classes of this package are its API; the subpackages are free to
 * change.
 */
@NullMarked
package opennlp.tools.cmdline;

import org.jspecify.annotations.NullMarked;
