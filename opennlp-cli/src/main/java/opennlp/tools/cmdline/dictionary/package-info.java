/** The tools that turn lists of words into XML dictionaries. Not API. */
@NullMarked
package opennlp.tools.cmdline.dictionary;

import org.jspecify.annotations.NullMarked;
