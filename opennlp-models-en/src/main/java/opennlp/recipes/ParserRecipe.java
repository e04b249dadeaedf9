package opennlp.recipes;

import java.io.IOException;
import java.util.Map;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.TrainingParameters;

/** A chunking parser on GUM's trees, around the Penn tagger, which has seen more text. */
final class ParserRecipe implements Recipe {
  private static final int TAGGINGS = 5;

  @Override
  public String name() {
    return "parser";
  }

  @Override
  public ParserModel train(Corpora corpora) throws IOException {
    TrainingParameters parameters =
        new TrainingParameters(
            Map.of("Algorithm", "CRF", "Cutoff", 2, "dict.Cutoff", 0, "tagger.Iterations", 1));
    return opennlp.tools.parser.chunking.Parser.train(
            LANGUAGE,
            corpora.gumTrees("train"),
            opennlp.tools.parser.lang.en.HeadRules.standard(),
            parameters)
        .updateTaggerModel(new POSModel(corpora.model("xpos")).withBeamSize(TAGGINGS));
  }
}
