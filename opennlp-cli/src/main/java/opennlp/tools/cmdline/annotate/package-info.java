/** The {@code Annotate} tool: text files through the UIMA aggregate, on all cores. Not API. */
@NullMarked
package opennlp.tools.cmdline.annotate;

import org.jspecify.annotations.NullMarked;
