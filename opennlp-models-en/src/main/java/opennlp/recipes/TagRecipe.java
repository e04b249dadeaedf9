package opennlp.recipes;

import java.io.IOException;
import java.util.Map;
import opennlp.tools.formats.conllu.ConlluPOSSampleStream;
import opennlp.tools.formats.conllu.ConlluTagset;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.TrainingParameters;

/** Universal or Penn tags: a CRF on EWT and GUM. */
record TagRecipe(String name, ConlluTagset tagset) implements Recipe {
  @Override
  public POSModel train(Corpora corpora) throws IOException {
    TrainingParameters parameters =
        new TrainingParameters(Map.of("Algorithm", "CRF", "L1Cost", 0.15));
    return POSTaggerME.train(
        LANGUAGE,
        new ConlluPOSSampleStream(corpora.treebanks(), tagset),
        parameters,
        new POSTaggerFactory());
  }
}
