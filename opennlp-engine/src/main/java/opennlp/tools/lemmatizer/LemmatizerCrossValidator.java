package opennlp.tools.lemmatizer;

import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import org.jspecify.annotations.Nullable;

/** Cross-validates the lemmatizer. */
public final class LemmatizerCrossValidator extends CrossValidator<LemmaSample> {
  public LemmatizerCrossValidator(
      String language,
      TrainingParameters parameters,
      LemmatizerFactory factory,
      @Nullable LemmatizerEvaluationMonitor @Nullable ... monitors) {
    super(
        samples ->
            new LemmatizerEvaluator(
                new LemmatizerME(LemmatizerME.train(language, samples, parameters, factory)),
                monitors));
  }

  public double getWordAccuracy() {
    return getScores().getConfusionMatrix().getAccuracy();
  }

  public long getWordCount() {
    return getScores().getConfusionMatrix().getTotalCount();
  }
}
