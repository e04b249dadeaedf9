/** Derives the lexicons of the name finder from MiniLM, WordNet and iso-codes. */
@NullMarked
package opennlp.recipes.lexicon;

import org.jspecify.annotations.NullMarked;
