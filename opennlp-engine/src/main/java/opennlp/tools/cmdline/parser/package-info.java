/** The one call of the parser's command line tool that programs use, and so part of the engine. */
@NullMarked
package opennlp.tools.cmdline.parser;

import org.jspecify.annotations.NullMarked;
