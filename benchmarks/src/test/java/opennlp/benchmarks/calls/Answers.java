package opennlp.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import opennlp.benchmarks.compare.Offsets;
import opennlp.benchmarks.compare.Result;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.Span;

/** Converts between the API's types, which differ by side, and those that the sides share. */
final class Answers {
  private Answers() {}

  static InputStream stream(byte[] bytes) {
    return new ByteArrayInputStream(bytes);
  }

  static Dictionary dictionary(String xml) throws IOException {
    return new Dictionary(stream(xml.getBytes(UTF_8)));
  }

  static List<Result> spans(Span[] spans, double... probabilities) {
    return Result.only(
        Arrays.stream(spans).map(span -> new Offsets(span.getStart(), span.getEnd())).toList(),
        probabilities);
  }

  static List<Result> typed(Span[] spans, double... probabilities) {
    return Result.only(
        Arrays.stream(spans)
            .map(span -> new Offsets(span.getStart(), span.getEnd()) + " " + span.getType())
            .toList(),
        probabilities);
  }

  static List<Result> ranking(Sequence[] sequences) {
    return Arrays.stream(sequences)
        .map(
            sequence ->
                Result.ranked(sequence.getOutcomes(), sequence.getScore(), sequence.getProbs()))
        .toList();
  }
}
