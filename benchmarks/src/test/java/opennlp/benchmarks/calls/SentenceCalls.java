package opennlp.benchmarks.calls;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import opennlp.benchmarks.compare.Call;
import opennlp.tools.sentdetect.NewlineSentenceDetector;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.util.Span;

/** Sentence detection. */
public final class SentenceCalls {
  private SentenceCalls() {}

  /** Spans, then the probabilities from {@code probs()} and those on the spans. */
  public static Call<String> detect(byte[] model) {
    return () -> detect(new SentenceDetectorME(new SentenceModel(Answers.stream(model))));
  }

  /** The same with abbreviations given to the constructor. */
  public static Call<String> detect(byte[] model, String abbreviations) {
    return () ->
        detect(
            new SentenceDetectorME(
                new SentenceModel(Answers.stream(model)), Answers.dictionary(abbreviations)));
  }

  /** The detector that needs no model. */
  public static Call<String> newlines() {
    return () ->
        text -> Answers.spans(new NewlineSentenceDetector().sentPosDetect((CharSequence) text));
  }

  private static Call.Opened<String> detect(SentenceDetectorME detector) {
    return text -> {
      Span[] spans = detector.sentPosDetect((CharSequence) text);
      DoubleStream onSpans = Arrays.stream(spans).mapToDouble(Span::getProb);
      return Answers.spans(
          spans, DoubleStream.concat(Arrays.stream(detector.probs()), onSpans).toArray());
    };
  }
}
