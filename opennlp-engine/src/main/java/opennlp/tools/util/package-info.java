/** Value types and contracts that every component shares. */
@NullMarked
package opennlp.tools.util;

import org.jspecify.annotations.NullMarked;
