package opennlp.tools.doccat;

import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import org.jspecify.annotations.Nullable;

/** Cross-validates the document categorizer. */
public final class DoccatCrossValidator extends CrossValidator<DocumentSample> {
  public DoccatCrossValidator(
      String language,
      TrainingParameters parameters,
      DoccatFactory factory,
      @Nullable DoccatEvaluationMonitor @Nullable ... monitors) {
    super(
        samples ->
            new DocumentCategorizerEvaluator(
                new DocumentCategorizerME(
                    DocumentCategorizerME.train(language, samples, parameters, factory)),
                monitors));
  }

  public double getDocumentAccuracy() {
    return getScores().getConfusionMatrix().getAccuracy();
  }

  public long getDocumentCount() {
    return getScores().getConfusionMatrix().getTotalCount();
  }
}
