package opennlp.recipes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.formats.conllu.ConlluTagset;

/** The command behind {@code opennlp-models-en/retrain}. */
public final class Retrain {
  /** In the order of training: a recipe may read the models before it. */
  static final List<Recipe> RECIPES =
      List.of(
          new SentenceRecipe(),
          new TokenRecipe(),
          new TagRecipe("upos", ConlluTagset.U),
          new TagRecipe("xpos", ConlluTagset.X),
          new LemmaRecipe(),
          new ChunkRecipe(),
          new NameRecipe(),
          new ParserRecipe(),
          new CorefRecipe());

  private Retrain() {}

  /** Takes the folder of the models, that of the corpora, and any names of models. */
  public static void main(String[] args) {
    try {
      run(List.of(args));
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("retrain: " + e.getMessage());
      System.exit(1);
    }
  }

  static void run(List<String> args) throws IOException {
    if (args.size() < 2) {
      throw new IllegalArgumentException("Give the folder of the corpora: retrain DIR [MODEL ...]");
    }
    Corpora corpora = new Corpora(Path.of(args.get(1)), Path.of(args.get(0)));
    for (Recipe recipe : select(args.subList(2, args.size()))) {
      System.err.println("Training " + recipe.name());
      Path file = corpora.model(recipe.name());
      recipe.train(corpora).serialize(file);
      System.err.println("Wrote " + file + ", " + Files.size(file) + " bytes");
    }
  }

  /** The recipes of these names, or all if there is no name. */
  private static List<Recipe> select(List<String> names) {
    List<String> known = RECIPES.stream().map(Recipe::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "There is no model " + name + ". Choose from " + String.join(", ", known) + ".");
      }
    }
    return RECIPES.stream().filter(r -> names.isEmpty() || names.contains(r.name())).toList();
  }
}
