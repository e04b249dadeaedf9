/** What the head rules of all languages share: the file format, and the search among children. */
@NullMarked
package opennlp.tools.parser.lang;

import org.jspecify.annotations.NullMarked;
