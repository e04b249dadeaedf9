package opennlp.recipes;

import java.io.IOException;
import java.util.Map;
import opennlp.tools.formats.conllu.ConlluTokenSampleStream;
import opennlp.tools.tokenize.RichTokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.TrainingParameters;

/** Syntactic words, from EWT and GUM. */
final class TokenRecipe implements Recipe {
  @Override
  public String name() {
    return "tokens";
  }

  @Override
  public TokenizerModel train(Corpora corpora) throws IOException {
    return TokenizerME.train(
        new ConlluTokenSampleStream(corpora.treebanks()),
        new RichTokenizerFactory(
            LANGUAGE, WordLists.abbreviations(WordLists.LEADING, WordLists.CLOSING)),
        new TrainingParameters(
            Map.of("Algorithm", "CRF", "Iterations", 15, "Dropout", 0.1, "L1Cost", 0.03)));
  }
}
