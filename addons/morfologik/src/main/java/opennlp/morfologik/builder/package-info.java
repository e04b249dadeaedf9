/** Compiles a table of lemmas, words and tags to a Morfologik dictionary. */
@NullMarked
package opennlp.morfologik.builder;

import org.jspecify.annotations.NullMarked;
