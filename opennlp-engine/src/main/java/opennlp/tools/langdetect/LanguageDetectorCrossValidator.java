package opennlp.tools.langdetect;

import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import org.jspecify.annotations.Nullable;

/** Cross-validates the language detector. */
public final class LanguageDetectorCrossValidator extends CrossValidator<LanguageSample> {
  public LanguageDetectorCrossValidator(
      TrainingParameters parameters,
      LanguageDetectorFactory factory,
      @Nullable LanguageDetectorEvaluationMonitor @Nullable ... monitors) {
    super(
        samples ->
            new LanguageDetectorEvaluator(
                new LanguageDetectorME(LanguageDetectorME.train(samples, parameters, factory)),
                monitors));
  }

  public double getDocumentAccuracy() {
    return getScores().getConfusionMatrix().getAccuracy();
  }

  public long getDocumentCount() {
    return getScores().getConfusionMatrix().getTotalCount();
  }
}
