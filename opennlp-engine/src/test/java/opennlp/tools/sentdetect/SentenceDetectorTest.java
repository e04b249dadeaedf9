package opennlp.tools.sentdetect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import opennlp.testing.Invariants;
import opennlp.testing.Official;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.Span;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SentenceDetectorTest {
  /** Ends a sentence at every full stop, with a probability of 0.75. */
  private static SentenceModel eager() throws IOException {
    return new SentenceModel(TinyModel.sentences().weigh("eos=.", 0, Math.log(3)).stream());
  }

  @Test
  void findsTheSpansOfTheManualsExample() throws IOException {
    SentenceDetectorME detector = new SentenceDetectorME(eager());
    assertThat(detector.sentPosDetect("  First sentence. Second sentence. Third"))
        .containsExactly(new Span(2, 17), new Span(18, 34), new Span(35, 40));
    assertThat(detector.getSentenceProbabilities())
        .containsExactly(new double[] {0.75, 0.75, 1}, within(1e-12));
  }

  @Test
  void writesTheFeaturesThatModelsAreTrainedWith() {
    SentenceFeatures features = new SentenceFeatures(".!?", Texts.dictionary("Mr."));
    assertThat(features.getContext("He met Mr. Smith today.", 9))
        .containsExactly(
            "sn", "eos=.", "x=Mr", "2", "xcap", "xabbrev", "v=met", "s=", "n=Smith", "ncap");
    assertThat(features.getContext("in U.S. now", 6)).contains("x=.S", "v=U");
  }

  @Test
  void emptyAndTinyTexts() {
    SentenceDetectorME detector = new SentenceDetectorME(Official.SENTENCES);
    assertThat(detector.sentDetect("")).isEmpty();
    assertThat(detector.sentDetect("   ")).isEmpty();
    assertThat(detector.sentPosDetect("dogs"))
        .singleElement()
        .satisfies(span -> assertThat(span.getProb()).isZero());
    assertThat(detector.probs()).containsExactly(1);
  }

  @Test
  void aByteOrderMarkIsInNoSentence() throws IOException {
    assertThat(new SentenceDetectorME(eager()).sentPosDetect("\uFEFFGo. Now."))
        .containsExactly(new Span(1, 4), new Span(5, 9));
  }

  @Test
  void neverBreaksAfterAListedAbbreviation() throws IOException {
    assertThat(
            new SentenceDetectorME(eager(), Texts.dictionary("Dr."))
                .sentDetect("Dr. Ek saw Dr. Om. Dr. Ek left."))
        .containsExactly("Dr. Ek saw Dr. Om.", "Dr. Ek left.");
  }

  @Test
  void manySentencesWithManyAbbreviations() throws IOException {
    Dictionary abbreviations = Texts.dictionary("Dr.");
    IntStream.range(0, 199).forEach(i -> abbreviations.put(new StringList("abbr" + i + ".")));
    assertThat(
            new SentenceDetectorME(eager(), abbreviations)
                .sentDetect("Dr. Ek left. ".repeat(30_000)))
        .hasSize(30_000)
        .containsOnly("Dr. Ek left.");
  }

  /** A scan that is quadratic in any of these would not end. */
  @Test
  void hugeWordsAndGapsAreScannedOnce() throws IOException {
    SentenceDetectorME reluctant =
        new SentenceDetectorME(
            new SentenceModel(
                TinyModel.sentences().set("eosCharacters", ". ").weigh("x=", 1, 0).stream()));
    String gap = " ".repeat(500_000);
    assertThat(
            reluctant.sentPosDetect("a" + gap + "A.".repeat(500_000) + gap + "b".repeat(500_000)))
        .hasSize(1);
  }

  @Test
  void theSettingChoosesWhichLineBreaksEndASentence() {
    String text = "Results\r\n \r\nThe dose was\r\nraised today.";
    assertThat(new SentenceDetectorME(Official.SENTENCES).sentDetect(text)).containsExactly(text);
    assertThat(
            new SentenceDetectorME(Official.SENTENCES, null, LineBreaks.BLANK_LINE)
                .sentDetect(text))
        .containsExactly("Results", "The dose was\r\nraised today.");
    assertThat(new SentenceDetectorME(Official.SENTENCES, null, LineBreaks.EVERY).sentDetect(text))
        .containsExactly("Results", "The dose was", "raised today.")
        .isEqualTo(new NewlineSentenceDetector().sentDetect(text));
  }

  @Test
  void aSubclassCanForbidBreaks() throws IOException {
    SentenceDetector detector =
        new SentenceDetectorME(eager()) {
          @Override
          protected boolean isAcceptableBreak(String text, int from, int candidate) {
            return candidate > 3;
          }
        };
    assertThat(detector.sentDetect("No. 5. Go.")).containsExactly("No. 5.", "Go.");
  }

  @ParameterizedTest
  @EnumSource
  void sentencesPartitionAnyTextOnAnyThread(LineBreaks lineBreaks) throws Exception {
    SentenceDetectorME detector =
        new SentenceDetectorME(Official.SENTENCES, Texts.dictionary("Dr."), lineBreaks);
    Texts.odd(1000).forEach(text -> Invariants.assertPartition(text, detector.sentPosDetect(text)));
    Function<String, List<Span>> detect = text -> List.of(detector.sentPosDetect(text));
    Invariants.assertSameOnThreads(Texts.odd(1000), detect, detect);
  }
}
