package opennlp.tools.langdetect;

import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;

/** Scores a language detector by the share of right documents. */
public final class LanguageDetectorEvaluator extends Evaluator<LanguageSample> {
  private final LanguageDetector detector;

  public LanguageDetectorEvaluator(
      LanguageDetector detector,
      @Nullable LanguageDetectorEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.detector = detector;
  }

  @Override
  public LanguageSample processSample(LanguageSample reference) {
    Language found = detector.predictLanguage(reference.getContext());
    getScores().addSample(reference.getContext().length());
    getScores().getConfusionMatrix().add(reference.getLanguage().getLang(), found.getLang());
    return new LanguageSample(found, reference.getContext());
  }

  public double getAccuracy() {
    return getScores().getConfusionMatrix().getAccuracy();
  }

  public long getDocumentCount() {
    return getScores().getConfusionMatrix().getTotalCount();
  }

  @Override
  public String toString() {
    return "Accuracy: " + getAccuracy() + "\nNumber of documents: " + getDocumentCount();
  }
}
