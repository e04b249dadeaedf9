package opennlp.tools.chunker;

import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Cross-validates the chunker. */
public final class ChunkerCrossValidator extends CrossValidator<ChunkSample> {
  public ChunkerCrossValidator(
      String language,
      TrainingParameters parameters,
      ChunkerFactory factory,
      @Nullable ChunkerEvaluationMonitor @Nullable ... monitors) {
    super(
        samples ->
            new ChunkerEvaluator(
                new ChunkerME(ChunkerME.train(language, samples, parameters, factory)), monitors));
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
