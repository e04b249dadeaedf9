package opennlp.tools.util.eval;

import static opennlp.testing.Corpora.lines;
import static opennlp.testing.Texts.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import opennlp.testing.Official;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import opennlp.tools.chunker.ChunkSampleStream;
import opennlp.tools.chunker.ChunkerEvaluator;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerEvaluator;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSampleStream;
import opennlp.tools.langdetect.LanguageDetectorEvaluator;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorSampleStream;
import opennlp.tools.lemmatizer.DictionaryLemmatizer;
import opennlp.tools.lemmatizer.LemmaSampleStream;
import opennlp.tools.lemmatizer.LemmatizerEvaluator;
import opennlp.tools.namefind.DictionaryNameFinder;
import opennlp.tools.namefind.NameSampleDataStream;
import opennlp.tools.namefind.TokenNameFinder;
import opennlp.tools.namefind.TokenNameFinderEvaluator;
import opennlp.tools.postag.POSEvaluator;
import opennlp.tools.postag.POSTaggerEvaluationMonitor;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.postag.WordTagSampleStream;
import opennlp.tools.sentdetect.NewlineSentenceDetector;
import opennlp.tools.sentdetect.SentenceDetectorEvaluator;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.tokenize.TokenSampleStream;
import opennlp.tools.tokenize.TokenizerEvaluator;
import opennlp.tools.tokenize.WhitespaceTokenizer;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;

/** Each evaluator scores a tool whose answers are known, against counts worked out by hand. */
class EvaluatorsTest {
  private static List<Long> counts(FMeasure measure) {
    return List.of(
        measure.getReferenceCount(), measure.getPredictedCount(), measure.getCorrectCount());
  }

  /** Returns the list to which the evaluator adds its verdict on each sample. */
  private static <T> List<String> verdicts(Evaluator<T> evaluator) {
    List<String> verdicts = new ArrayList<>();
    evaluator.addMonitor(
        new EvaluationMonitor<>() {
          @Override
          public void correctlyClassified(T reference, T prediction) {
            verdicts.add("right");
          }

          @Override
          public void missclassified(T reference, T prediction) {
            verdicts.add(prediction.toString());
          }
        });
    return verdicts;
  }

  @Test
  void countsArePooledAndEachReferenceServesOnce() {
    FMeasure measure = new FMeasure();
    measure.updateScores(words("a b c"), words("a a x"));
    measure.updateScores(words("d e f g h"), words("d"));
    assertThat(counts(measure)).containsExactly(8L, 4L, 2L);
    assertThat(measure).hasToString("Precision: 0.5\nRecall: 0.25\nF-Measure: 0.3333333333333333");
  }

  @Test
  void nothingRightGivesTheValuesThatScriptsExpect() {
    assertThat(new FMeasure()).hasToString("Precision: 0.0\nRecall: 0.0\nF-Measure: -1.0");
    assertThat(FMeasure.precision(words("a"), words(""))).isNaN();
    assertThat(FMeasure.recall(words("a b"), words("b"))).isEqualTo(0.5);
    assertThat(new ConfusionMatrix().getAccuracy()).isZero();
  }

  @Test
  void aMeanWeighsItsValues() {
    Mean mean = new Mean();
    assertThat(mean.mean()).isZero();
    mean.add(1, 3);
    mean.add(5);
    assertThat(mean.mean()).isEqualTo(2);
    assertThat(mean.count()).isEqualTo(4);
  }

  @Test
  void tokens() throws IOException {
    TokenizerEvaluator evaluator = new TokenizerEvaluator(WhitespaceTokenizer.INSTANCE);
    List<String> verdicts = verdicts(evaluator);
    evaluator.evaluate(new TokenSampleStream(lines("Owls hunt<SPLIT>.\nMice hide")));
    assertThat(counts(evaluator.getFMeasure())).containsExactly(5L, 4L, 3L);
    assertThat(verdicts).containsExactly("Owls hunt.", "right");
  }

  @Test
  void sentencesAreComparedWithoutTheWhitespaceAtTheirEnds() throws IOException {
    SentenceDetectorEvaluator evaluator =
        new SentenceDetectorEvaluator(new NewlineSentenceDetector());
    List<String> verdicts = verdicts(evaluator);
    evaluator.evaluate(new SentenceSampleStream(lines("A.<LF>\nB.\n\nC.<LF>\nD.\nE.")));
    assertThat(counts(evaluator.getFMeasure())).containsExactly(5L, 4L, 3L);
    assertThat(verdicts).containsExactly("right", "C.\nD. E.\n");
  }

  @Test
  void tagsAreCountedByTokenAndNotBySentence() throws IOException {
    POSEvaluator evaluator =
        new POSEvaluator(new POSTaggerME(Official.TAGS), (POSTaggerEvaluationMonitor) null);
    List<String> verdicts = verdicts(evaluator);
    evaluator.evaluate(
        new WordTagSampleStream(lines("The_DET dogs_VERB barked_VERB ._PUNCT\n._PUNCT")));
    assertThat(evaluator.getWordAccuracy()).isEqualTo(0.8);
    assertThat(evaluator.getWordCount()).isEqualTo(5);
    assertThat(verdicts).containsExactly("The_DET dogs_NOUN barked_VERB ._PUNCT", "right");
    ConfusionMatrix matrix = evaluator.getScores().getConfusionMatrix();
    assertThat(matrix.getPredictions("VERB")).isEqualTo(Map.of("NOUN", 1L, "VERB", 1L));
    assertThat(matrix.getCount("NOUN", "VERB")).isZero();
    assertThat(counts(matrix.getFMeasureByLabel().get("VERB"))).containsExactly(2L, 1L, 1L);
    assertThat(counts(matrix.getFMeasureByLabel().get("NOUN"))).containsExactly(0L, 1L, 0L);
    assertThat(evaluator.getScores().getSampleSizes().getAverage()).isEqualTo(2.5);
  }

  @Test
  void lemmas() throws IOException {
    LemmatizerEvaluator evaluator =
        new LemmatizerEvaluator(
            new DictionaryLemmatizer(Texts.stream("mice\tN\tmouse\nhid\tV\thide")));
    evaluator.evaluate(
        new LemmaSampleStream(lines("Mice N mouse\nhid V hide\n\nmice N mouse\nran V run")));
    assertThat(evaluator.getWordAccuracy()).isEqualTo(0.75);
    assertThat(evaluator.getWordCount()).isEqualTo(4);
  }

  @Test
  void aNameIsRightOnlyWithItsStartEndAndType() throws IOException {
    TokenNameFinderEvaluator evaluator =
        new TokenNameFinderEvaluator(
            new DictionaryNameFinder(Texts.dictionary("Ana", "Paris"), "person"));
    List<String> verdicts = verdicts(evaluator);
    evaluator.evaluate(
        new NameSampleDataStream(
            lines(
                """
        <START:person> Ana <END> left
        <START:person> Ana Ruiz <END> saw <START:city> Paris <END> and <START:city> Oslo <END>
        """)));
    assertThat(counts(evaluator.getFMeasure())).containsExactly(4L, 3L, 1L);
    assertThat(counts(evaluator.getScores().getFMeasureByType().get("person")))
        .containsExactly(2L, 3L, 1L);
    assertThat(counts(evaluator.getScores().getFMeasureByType().get("city")))
        .containsExactly(2L, 0L, 0L);
    assertThat(verdicts)
        .containsExactly(
            "right", "<START:person> Ana <END> Ruiz saw <START:person> Paris <END> and Oslo");
  }

  @Test
  void aFinderIsClearedAtEachDocumentAndMayGiveUntypedAndOverlappingNames() throws IOException {
    List<String> calls = new ArrayList<>();
    TokenNameFinderEvaluator evaluator =
        new TokenNameFinderEvaluator(
            new TokenNameFinder() {
              @Override
              public Span[] find(String[] tokens) {
                calls.add(tokens[0]);
                return new Span[] {new Span(0, 2), new Span(1, 2)};
              }

              @Override
              public void clearAdaptiveData() {
                calls.add("clear");
              }
            });
    evaluator.evaluate(
        new NameSampleDataStream(lines("a x\n<START> b x <END>\n\nc <START> x <END>")));
    assertThat(calls).containsExactly("a", "b", "clear", "c");
    assertThat(counts(evaluator.getFMeasure())).containsExactly(2L, 6L, 2L);
  }

  @Test
  void chunksAreCountedByPhrase() throws IOException {
    String learnt = "the D B-NP\nowl N I-NP\nhunts V B-VP\n. P O\n\n";
    ChunkerEvaluator evaluator =
        new ChunkerEvaluator(
            new ChunkerME(
                ChunkerME.train(
                    "en",
                    new ChunkSampleStream(lines(learnt)),
                    Params.of(""),
                    new ChunkerFactory())));
    evaluator.evaluate(new ChunkSampleStream(lines(learnt + learnt.replace("I-NP", "B-NP"))));
    assertThat(counts(evaluator.getFMeasure())).containsExactly(5L, 4L, 3L);
    assertThat(counts(evaluator.getScores().getFMeasureByType().get("NP")))
        .containsExactly(3L, 2L, 1L);
    assertThat(evaluator.getScores().getConfusionMatrix().getAccuracy()).isEqualTo(7 / 8.0);
  }

  @Test
  void categories() throws IOException {
    DoccatModel model =
        DocumentCategorizerME.train(
            "en",
            new DocumentSampleStream(lines("bird owl\ncar van")),
            Params.of(""),
            new DoccatFactory());
    DocumentCategorizerEvaluator evaluator =
        new DocumentCategorizerEvaluator(new DocumentCategorizerME(model));
    List<String> verdicts = verdicts(evaluator);
    evaluator.evaluate(new DocumentSampleStream(lines("bird owl\nfish van")));
    assertThat(evaluator).hasToString("Accuracy: 0.5\nNumber of documents: 2");
    assertThat(verdicts).containsExactly("right", "car\tvan");
  }

  @Test
  void languages() throws IOException {
    String text = "Die Eulen jagen in der Nacht, und die Mäuse verstecken sich.";
    LanguageDetectorEvaluator evaluator =
        new LanguageDetectorEvaluator(new LanguageDetectorME(Official.LANGUAGES));
    List<String> verdicts = verdicts(evaluator);
    evaluator.evaluate(new LanguageDetectorSampleStream(lines("deu\t" + text + "\neng\t" + text)));
    assertThat(evaluator).hasToString("Accuracy: 0.5\nNumber of documents: 2");
    assertThat(verdicts).containsExactly("right", "deu\t" + text);
  }
}
