package opennlp.tools.coref;

import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.ChainScores;
import opennlp.tools.util.eval.CrossValidator;
import org.jspecify.annotations.Nullable;

/** Cross-validates the resolver, by whole documents. */
public final class CorefCrossValidator extends CrossValidator<CorefSample> {
  public CorefCrossValidator(
      String language,
      TrainingParameters parameters,
      @Nullable CorefEvaluationMonitor @Nullable ... monitors) {
    super(
        samples ->
            new CorefEvaluator(
                new CorefME(CorefME.train(language, samples, parameters)), monitors));
  }

  public ChainScores getChainScores() {
    return getScores().getChainScores();
  }
}
