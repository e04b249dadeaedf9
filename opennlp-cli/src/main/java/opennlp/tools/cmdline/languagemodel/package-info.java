/** The tools that train and run an n-gram language model. */
@NullMarked
package opennlp.tools.cmdline.languagemodel;

import org.jspecify.annotations.NullMarked;
