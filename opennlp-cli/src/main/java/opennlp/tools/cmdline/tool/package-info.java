/** What every tool is written against: its streams and its ways to fail. Not API. */
@NullMarked
package opennlp.tools.cmdline.tool;

import org.jspecify.annotations.NullMarked;
