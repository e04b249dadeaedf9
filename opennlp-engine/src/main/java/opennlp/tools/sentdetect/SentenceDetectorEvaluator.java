package opennlp.tools.sentdetect;

import java.util.Arrays;
import opennlp.tools.util.Span;
import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Scores a sentence detector by its spans, without the whitespace at their ends. */
public final class SentenceDetectorEvaluator extends Evaluator<SentenceSample> {
  private final SentenceDetector detector;

  public SentenceDetectorEvaluator(
      SentenceDetector detector,
      @Nullable SentenceDetectorEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.detector = detector;
  }

  @Override
  protected SentenceSample processSample(SentenceSample reference) {
    String document = reference.getDocument();
    Span[] found = trimmed(detector.sentPosDetect(document), document);
    Span[] expected = trimmed(reference.getSentences(), document);
    getScores().addSample(document.length());
    getScores().addSpans(expected, found);
    return Arrays.equals(expected, found) ? reference : new SentenceSample(document, found);
  }

  private static Span[] trimmed(Span[] spans, String document) {
    return Arrays.stream(spans).map(span -> span.trim(document)).toArray(Span[]::new);
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
