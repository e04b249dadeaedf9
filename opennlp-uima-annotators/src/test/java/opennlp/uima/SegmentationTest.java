package opennlp.uima;

import static opennlp.uima.Fixtures.SENTENCE;
import static opennlp.uima.Fixtures.TOKEN;
import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.mark;
import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.util.Span;
import opennlp.uima.dictionary.DictionaryResourceImpl;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.sentdetect.AbstractSentenceDetector;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.sentdetect.SentenceModelResourceImpl;
import opennlp.uima.tokenize.AbstractTokenizer;
import opennlp.uima.tokenize.Tokenizer;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.resource.ExternalResourceDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentationTest {
  @ParameterizedTest
  @CsvSource({"NONE, 1", "BLANK_LINE, 2", "every, 3"})
  void aSettingChoosesTheLineBreaksThatEndASentence(String setting, int sentences)
      throws Exception {
    CAS cas =
        Fixtures.run(
            "Results\n\nThe dose was\nraised today.",
            createEngineDescription(
                SentenceDetector.class, SentenceDetector.PARAM_LINE_BREAKS, setting));

    assertThat(texts(cas, SENTENCE)).hasSize(sentences);
  }

  @Test
  void noSentenceEndsAfterABoundAbbreviation(@TempDir Path folder) throws Exception {
    String text = "Prof. Lund left early. We stayed.";
    Path words =
        Files.writeString(
            folder.resolve("abbreviations.xml"),
            "<dictionary><entry><token>Prof.</token></entry></dictionary>");
    ExternalResourceDescription official =
        createSharedResourceDescription(
            Fixtures.copyOfficial(SentenceModel.class, "en", folder.resolve("official.bin")),
            SentenceModelResourceImpl.class);
    AnalysisEngineDescription informed =
        createEngineDescription(
            SentenceDetector.class,
            SentenceDetector.RES_MODEL,
            official,
            SentenceDetector.RES_ABBREVIATIONS,
            createSharedResourceDescription(words.toFile(), DictionaryResourceImpl.class));

    assertThat(
            texts(
                Fixtures.run(
                    text,
                    createEngineDescription(
                        SentenceDetector.class, SentenceDetector.RES_MODEL, official)),
                SENTENCE))
        .startsWith("Prof.");
    assertThat(texts(Fixtures.run(text, informed), SENTENCE))
        .containsExactly("Prof. Lund left early.", "We stayed.");
  }

  @Test
  void aByteOrderMarkIsInNoAnnotationAndShiftsNoOffset() throws Exception {
    CAS cas =
        Fixtures.run(
            "\uFEFFDogs bark.",
            createEngineDescription(SentenceDetector.class),
            createEngineDescription(Tokenizer.class));

    assertThat(texts(cas, SENTENCE)).containsExactly("Dogs bark.");
    assertThat(cas.select(Token.class).map(Token::getBegin)).containsExactly(1, 6, 10);
  }

  @Test
  void sentencesStayInsideTheirContainers() throws Exception {
    CAS cas = CasFactory.createText("Skip this. Dogs bark Cats nap");
    mark(cas, "opennlp.uima.Chunk", 11, 20, 21, 29);

    createEngine(
            SentenceDetector.class, SentenceDetector.PARAM_CONTAINER_TYPE, "opennlp.uima.Chunk")
        .process(cas);

    assertThat(texts(cas, SENTENCE)).containsExactly("Dogs bark", "Cats nap");
  }

  @ParameterizedTest
  @CsvSource({"false, Dogs bark.|Dogs", "true, Dogs bark."})
  void existingSentencesAreRemovedOnRequest(boolean remove, String sentences) throws Exception {
    CAS cas = CasFactory.createText("Dogs bark.");
    mark(cas, SENTENCE, 0, 4);

    createEngine(SentenceDetector.class, SentenceDetector.PARAM_REMOVE_EXISTING, remove)
        .process(cas);

    assertThat(String.join("|", texts(cas, SENTENCE))).isEqualTo(sentences);
  }

  @Test
  void aSecondRunKeepsTheTokensOfTheFirst() throws Exception {
    CAS cas =
        Fixtures.run(
            "The dogs barked.",
            createEngineDescription(SentenceDetector.class),
            createEngineDescription(Tokenizer.class),
            createEngineDescription(POSTagger.class),
            createEngineDescription(Tokenizer.class));

    assertThat(labels(cas, TOKEN + ":pos")).containsExactly("DET", "NOUN", "VERB", "PUNCT");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tokensAreTheOldOnesPlusEachNewSpanOnce(boolean remove) throws Exception {
    AnalysisEngine engine =
        createEngine(EachCharacter.class, EachCharacter.PARAM_REMOVE_EXISTING, remove);
    CAS cas = engine.newCAS();
    Random random = new Random(7);
    for (int round = 0; round < 200; round++) {
      cas.reset();
      cas.setDocumentText("x".repeat(20));
      Set<Span> sentences = markRandomly(cas, SENTENCE, random);
      Set<Span> expected = markRandomly(cas, TOKEN, random);
      expected.removeIf(
          token -> remove && sentences.stream().anyMatch(sentence -> sentence.contains(token)));
      sentences.forEach(
          sentence ->
              IntStream.range(sentence.getStart(), sentence.getEnd())
                  .forEach(i -> expected.add(new Span(i, i + 1))));

      engine.process(cas);

      assertThat(cas.select(Token.class).map(token -> new Span(token.getBegin(), token.getEnd())))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static Set<Span> markRandomly(CAS cas, String type, Random random) {
    Set<Span> spans = new HashSet<>();
    for (int i = random.nextInt(6); i > 0; i--) {
      int begin = random.nextInt(15);
      spans.add(new Span(begin, begin + 1 + random.nextInt(5)));
    }
    spans.forEach(span -> mark(cas, type, span.getStart(), span.getEnd()));
    return spans;
  }

  @Test
  void aUsersSentenceDetectorNeedsOnlyItsCuts() throws Exception {
    CAS cas = Fixtures.run("abcd", createEngineDescription(Halves.class));

    assertThat(texts(cas, SENTENCE)).containsExactly("ab", "cd");
  }

  /** A user's sentence detector. */
  public static class Halves extends AbstractSentenceDetector {
    @Override
    protected Span[] detectSentences(String text) {
      int middle = text.length() / 2;
      return new Span[] {new Span(0, middle), new Span(middle, text.length())};
    }
  }

  /** A user's tokenizer. */
  public static class EachCharacter extends AbstractTokenizer {
    public EachCharacter() {
      super("Each character");
    }

    @Override
    protected Span[] tokenize(CAS cas, AnnotationFS sentence) {
      return IntStream.range(0, sentence.getEnd() - sentence.getBegin())
          .mapToObj(i -> new Span(i, i + 1))
          .toArray(Span[]::new);
    }
  }
}
