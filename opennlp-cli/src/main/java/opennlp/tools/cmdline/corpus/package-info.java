/** The corpus formats that may follow a tool's name, and their options. Not API. */
@NullMarked
package opennlp.tools.cmdline.corpus;

import org.jspecify.annotations.NullMarked;
