/** What the pages of annotations and of evaluations have in common. Not API. */
@NullMarked
package opennlp.tools.cmdline.html;

import org.jspecify.annotations.NullMarked;
