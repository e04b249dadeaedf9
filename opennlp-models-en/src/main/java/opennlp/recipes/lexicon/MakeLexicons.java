package opennlp.recipes.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/**
 * The command behind {@code opennlp-models-en/make-lexicons}. The same sources give the same bytes.
 */
public final class MakeLexicons {
  private MakeLexicons() {}

  /**
   * Takes the folder to write to, MiniLM's jar, WordNet's folder and the JSON folder of iso-codes.
   */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Embeddings miniLm = MiniLm.read(Path.of(args[1]));
    Entries wordNet = WordNet.read(Path.of(args[2]), Set.copyOf(miniLm.words()));
    wordNet.write(folder.resolve("wordnet.txt"));
    IsoCodes.read(Path.of(args[3])).write(folder.resolve("iso-codes.txt"));
    EmbeddingFeatures.of(miniLm, wordNet).write(folder.resolve("minilm.txt"));
  }
}
