/** What each component adds to the tools: its options, formats and output. Not API. */
@NullMarked
package opennlp.tools.cmdline.component;

import org.jspecify.annotations.NullMarked;
