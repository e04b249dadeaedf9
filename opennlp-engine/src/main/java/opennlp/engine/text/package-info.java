/**
 * Characters and text files: character classes, grapheme clusters, and the one way in for text and
 * XML as people save them, with line numbers for error messages.
 */
@NullMarked
package opennlp.engine.text;

import org.jspecify.annotations.NullMarked;
