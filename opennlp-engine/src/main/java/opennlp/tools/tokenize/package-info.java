/**
 * Splits a sentence into tokens, and joins tokens again. No tokenizer cuts a word inside a grapheme
 * cluster, or puts a leading byte-order mark into a token.
 */
@NullMarked
package opennlp.tools.tokenize;

import org.jspecify.annotations.NullMarked;
