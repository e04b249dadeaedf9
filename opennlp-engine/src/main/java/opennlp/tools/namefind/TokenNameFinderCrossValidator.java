package opennlp.tools.namefind;

import java.io.IOException;
import java.util.Map;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Cross-validates the name finder. A document is never cut between folds. */
public final class TokenNameFinderCrossValidator extends CrossValidator<NameSample> {
  private final @Nullable String type;

  /**
   * Makes a cross-validator.
   *
   * @param type if given, the type of every name, in training and in scoring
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
    this.type = type;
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

  @Override
  public void evaluate(ObjectStream<NameSample> samples, int folds) throws IOException {
    super.evaluate(
        () -> {
          NameSample sample = samples.read();
          return sample == null ? null : sample.withNameType(type);
        },
        folds);
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
