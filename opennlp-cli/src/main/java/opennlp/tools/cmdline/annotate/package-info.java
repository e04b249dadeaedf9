/** The {@code Annotate} tool: corpora through a UIMA pipeline, on all cores. Not API. */
@NullMarked
package opennlp.tools.cmdline.annotate;

import org.jspecify.annotations.NullMarked;
