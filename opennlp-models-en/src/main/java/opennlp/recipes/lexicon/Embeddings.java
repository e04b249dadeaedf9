package opennlp.recipes.lexicon;

import java.util.List;

/** Words and word pieces, with a vector for each. */
record Embeddings(List<String> words, List<float[]> vectors) {}
