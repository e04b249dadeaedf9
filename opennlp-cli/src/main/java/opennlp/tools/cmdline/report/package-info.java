/** The results of an evaluation, as text. Not API. */
@NullMarked
package opennlp.tools.cmdline.report;

import org.jspecify.annotations.NullMarked;
