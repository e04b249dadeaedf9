package opennlp.recipes;

import java.io.IOException;
import java.util.List;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;

/** Persons, organizations and locations, from all open corpora that mark them. */
final class NameRecipe implements Recipe {
  @Override
  public String name() {
    return "names";
  }

  @Override
  public TokenNameFinderModel train(Corpora corpora) throws IOException {
    NameCorpora names = new NameCorpora(corpora);
    List<NameSample> prose =
        joined(
            List.of(
                names.gum("train"),
                names.universal("dev"),
                names.universal("test"),
                names.wikiGold(),
                names.re3d(),
                names.filings("train"),
                names.filings("test")));
    List<NameSample> lendingNames = joined(List.of(names.tweets("g"), names.wnut("train")));
    List<NameSample> variants = new NameVariants(joined(List.of(prose, lendingNames))).of(prose);
    List<NameSample> all =
        joined(
            List.of(
                prose,
                variants,
                lendingNames,
                names.tweets("e"),
                names.tweets("f"),
                names.wnut("dev")));

    TrainingParameters parameters = new TrainingParameters();
    parameters.put(TrainingParameters.ALGORITHM_PARAM, "CRF");
    parameters.put(TrainingParameters.ITERATIONS_PARAM, 14);
    parameters.put(TrainingParameters.CUTOFF_PARAM, 2);
    parameters.put("L1Cost", "0.05");
    // Most names in users' text are new, so the model should lean on no single feature.
    parameters.put("Dropout", "0.55");
    return NameFinderME.train(
        LANGUAGE,
        null,
        ObjectStreamUtils.createObjectStream(all),
        parameters,
        Lexicons.nameFactory());
  }

  private static List<NameSample> joined(List<List<NameSample>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }
}
