package opennlp.tools.sentdetect;

import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.CrossValidator;
import opennlp.tools.util.eval.FMeasure;
import opennlp.tools.util.model.ModelUtil;
import org.jspecify.annotations.Nullable;

/** Cross-validates the sentence detector. A sample is a whole document. */
public final class SDCrossValidator extends CrossValidator<SentenceSample> {
  public SDCrossValidator(
      String language,
      TrainingParameters parameters,
      SentenceDetectorFactory factory,
      @Nullable SentenceDetectorEvaluationMonitor @Nullable ... monitors) {
    super(
        samples ->
            new SentenceDetectorEvaluator(
                new SentenceDetectorME(
                    SentenceDetectorME.train(language, samples, factory, parameters)),
                monitors));
  }

  public SDCrossValidator(
      String language,
      TrainingParameters parameters,
      @Nullable SentenceDetectorEvaluationMonitor @Nullable ... monitors) {
    this(language, parameters, new SentenceDetectorFactory(language, true, null, null), monitors);
  }

  public SDCrossValidator(String language, TrainingParameters parameters) {
    this(language, parameters, new SentenceDetectorEvaluationMonitor[0]);
  }

  public SDCrossValidator(String language) {
    this(language, ModelUtil.createDefaultTrainingParameters());
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
