package opennlp.tools.tokenize;

import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Cross-validates the tokenizer. */
public final class TokenizerCrossValidator extends CrossValidator<TokenSample> {
  public TokenizerCrossValidator(
      TrainingParameters parameters,
      TokenizerFactory factory,
      @Nullable TokenizerEvaluationMonitor @Nullable ... monitors) {
    super(
        samples ->
            new TokenizerEvaluator(
                new TokenizerME(TokenizerME.train(samples, factory, parameters)), monitors));
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
