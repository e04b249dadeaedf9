/** The results of an evaluation, as text and as a page. Not API. */
@NullMarked
package opennlp.tools.cmdline.report;

import org.jspecify.annotations.NullMarked;
