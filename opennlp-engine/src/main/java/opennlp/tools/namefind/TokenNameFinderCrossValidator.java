package opennlp.tools.namefind;

import java.util.Map;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Cross-validates the name finder. A document is never cut between folds. */
public final class TokenNameFinderCrossValidator extends CrossValidator<NameSample> {
  /**
   * Makes a cross-validator.
   *
   * @param type if given, the type that the model gives every name
   * @param factory null for the default one
   */
  public TokenNameFinderCrossValidator(
      String language,
      @Nullable String type,
      TrainingParameters parameters,
      @Nullable TokenNameFinderFactory factory,
      @Nullable TokenNameFinderEvaluationMonitor @Nullable ... monitors) {
    super(
        samples -> {
          TokenNameFinderFactory chosen = factory == null ? new TokenNameFinderFactory() : factory;
          TokenNameFinderModel model =
              NameFinderME.train(language, type, samples, parameters, chosen);
          return new TokenNameFinderEvaluator(new NameFinderME(model), monitors);
        },
        NameSample::isClearAdaptiveDataSet);
  }

  public TokenNameFinderCrossValidator(
      String language,
      @Nullable String type,
      TrainingParameters parameters,
      byte @Nullable [] featureGenerator,
      @Nullable Map<String, Object> resources,
      SequenceCodec<String> codec,
      @Nullable TokenNameFinderEvaluationMonitor @Nullable ... monitors) {
    this(
        language,
        type,
        parameters,
        new TokenNameFinderFactory(featureGenerator, resources, codec),
        monitors);
  }

  public TokenNameFinderCrossValidator(
      String language,
      @Nullable String type,
      TrainingParameters parameters,
      byte @Nullable [] featureGenerator,
      @Nullable Map<String, Object> resources,
      @Nullable TokenNameFinderEvaluationMonitor @Nullable ... monitors) {
    this(language, type, parameters, featureGenerator, resources, new BioCodec(), monitors);
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
