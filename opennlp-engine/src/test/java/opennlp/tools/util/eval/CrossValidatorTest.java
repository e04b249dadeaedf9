package opennlp.tools.util.eval;

import static opennlp.testing.Corpora.lines;
import static opennlp.testing.Texts.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.testing.Corpora;
import opennlp.testing.Params;
import opennlp.tools.chunker.ChunkSampleStream;
import opennlp.tools.chunker.ChunkerCrossValidator;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.doccat.DoccatCrossValidator;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DocumentSampleStream;
import opennlp.tools.langdetect.LanguageDetectorCrossValidator;
import opennlp.tools.langdetect.LanguageDetectorFactory;
import opennlp.tools.langdetect.LanguageDetectorSampleStream;
import opennlp.tools.lemmatizer.LemmaSampleStream;
import opennlp.tools.lemmatizer.LemmatizerCrossValidator;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.namefind.NameSampleDataStream;
import opennlp.tools.namefind.TokenNameFinderCrossValidator;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.postag.POSTaggerCrossValidator;
import opennlp.tools.postag.WordTagSampleStream;
import opennlp.tools.sentdetect.SDCrossValidator;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.tokenize.TokenSampleStream;
import opennlp.tools.tokenize.TokenizerCrossValidator;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.ObjectStream;
import org.junit.jupiter.api.Test;

class CrossValidatorTest {
  /** For each fold: what it was trained on, a slash, and what it was tested on. */
  private final List<StringBuilder> folds = new ArrayList<>();

  private Evaluator<String> train(ObjectStream<String> samples) throws IOException {
    StringBuilder fold = new StringBuilder(String.join("", Corpora.all(samples)) + "/");
    folds.add(fold);
    return new Evaluator<>() {
      @Override
      protected String processSample(String reference) {
        fold.append(reference);
        getScores().addLabels(words(reference), words("a"));
        return "a";
      }
    };
  }

  private static ObjectStream<String> letters(String letters) {
    return Params.once(List.of(words(letters)));
  }

  @Test
  void samplesGoToTheFoldsInTurnAndTheCountsArePooled() throws IOException {
    CrossValidator<String> validator = new CrossValidator<>(this::train);
    validator.evaluate(letters("a b c d e"), 3);
    assertThat(folds).map(String::valueOf).containsExactly("bce/ad", "acd/be", "abde/c");
    assertThat(validator.getScores().getConfusionMatrix().getAccuracy()).isEqualTo(0.2);
  }

  @Test
  void aUnitStaysWholeAndEmptyFoldsAreNotTrained() throws IOException {
    new CrossValidator<>(this::train, "X"::equals).evaluate(letters("a b X c X"), 10);
    assertThat(folds).map(String::valueOf).containsExactly("XcX/ab", "abX/Xc", "abXc/X");
  }

  @Test
  void oneFoldOrOneUnitIsRefused() {
    assertThatThrownBy(() -> new CrossValidator<>(this::train).evaluate(letters("a b"), 1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("at least 2 folds");
    assertThatThrownBy(
            () -> new CrossValidator<>(this::train, "X"::equals).evaluate(letters("a b"), 2))
        .isInstanceOf(InsufficientTrainingDataException.class)
        .hasMessageContaining("blank line");
  }

  @Test
  void sentencesTokensAndChunks() throws IOException {
    SDCrossValidator sentences = new SDCrossValidator("en", Params.of(""));
    sentences.evaluate(new SentenceSampleStream(lines("See no. 5 now.\nGo.\n\n".repeat(4))), 2);
    TokenizerCrossValidator tokens =
        new TokenizerCrossValidator(Params.of(""), new TokenizerFactory("en", null, false, null));
    tokens.evaluate(new TokenSampleStream(lines("Go<SPLIT>.\n".repeat(4))), 2);
    ChunkerCrossValidator chunks =
        new ChunkerCrossValidator("en", Params.of(""), new ChunkerFactory());
    chunks.evaluate(new ChunkSampleStream(lines("owls N B-NP\nhunt V B-VP\n\n".repeat(4))), 2);
    assertThat(List.of(sentences.getFMeasure(), tokens.getFMeasure(), chunks.getFMeasure()))
        .extracting(FMeasure::getCorrectCount, FMeasure::getFMeasure)
        .containsOnly(tuple(8L, 1.0));
  }

  @Test
  void aLabelThatOnlyTheTestedFoldHasIsWrong() throws IOException {
    String documents = "a\towl\n".repeat(2) + "b\tvan\n".repeat(2) + "c\tfir\n";
    DoccatCrossValidator categories =
        new DoccatCrossValidator("en", Params.of(""), new DoccatFactory());
    categories.evaluate(new DocumentSampleStream(lines(documents)), 2);
    LanguageDetectorCrossValidator languages =
        new LanguageDetectorCrossValidator(Params.of(""), new LanguageDetectorFactory());
    languages.evaluate(new LanguageDetectorSampleStream(lines(documents)), 2);
    LemmatizerCrossValidator lemmas =
        new LemmatizerCrossValidator("en", Params.of(""), new LemmatizerFactory());
    lemmas.evaluate(
        new LemmaSampleStream(lines("owls N owl\nhunt V hunt\n\n".repeat(2) + "mice N mouse")), 2);
    assertThat(
            List.of(
                categories.getDocumentAccuracy(),
                languages.getDocumentAccuracy(),
                lemmas.getWordAccuracy()))
        .containsOnly(0.8);
    assertThat(
            List.of(
                categories.getDocumentCount(), languages.getDocumentCount(), lemmas.getWordCount()))
        .containsOnly(5L);
  }

  @Test
  void aTagDictionaryDoesNotLearnFromTheTestedFold() throws IOException {
    // The sentences disagree about "run", so a dictionary of either alone forces the wrong tag.
    POSTaggerCrossValidator validator =
        new POSTaggerCrossValidator("en", Params.of(""), null, null, null, 1, null);
    validator.evaluate(new WordTagSampleStream(lines("a_N b_V run_N\na_N b_V run_V")), 2);
    assertThat(validator.getWordCount()).isEqualTo(6);
    assertThat(validator.getWordAccuracy()).isEqualTo(4 / 6.0);
  }

  @Test
  void aTypeForAllNamesHoldsForTheReferencesToo() throws IOException {
    TokenNameFinderCrossValidator validator =
        new TokenNameFinderCrossValidator(
            "en", "person", Params.of(""), new TokenNameFinderFactory());
    validator.evaluate(
        new NameSampleDataStream(lines("<START> Ana <END> left .\n\n".repeat(4))), 2);
    assertThat(validator.getScores().getFMeasureByType()).containsOnlyKeys("person");
    assertThat(validator.getFMeasure().getFMeasure()).isEqualTo(1);
  }
}
