package opennlp.tools.parser;

import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Cross-validates the parser. */
public final class ParserCrossValidator extends CrossValidator<Parse> {
  public ParserCrossValidator(
      String language,
      TrainingParameters parameters,
      HeadRules rules,
      ParserType type,
      @Nullable ParserEvaluationMonitor @Nullable ... monitors) {
    super(
        trees ->
            new ParserEvaluator(
                ParserFactory.create(
                    new ParserTraining(type, trees, rules, parameters).model(language)),
                monitors));
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
