/**
 * Phrase structure parsing. {@link opennlp.tools.parser.ParserFactory} makes a parser for a model.
 * The two kinds of parser share tags, chunks, search and the building blocks of their features, and
 * differ in their {@code Moves}.
 */
@NullMarked
package opennlp.tools.parser;

import org.jspecify.annotations.NullMarked;
