package opennlp.benchmarks.differential;

import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.calls.SentenceCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.fixture.Training;
import opennlp.benchmarks.side.Side;
import opennlp.tools.sentdetect.SentenceModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceDetectorTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void officialModelGivesThePeersSentences(String language) throws Exception {
    Comparison.of(
            "sentences, " + language,
            SentenceCalls.detect(ModelFiles.official(language, "sentence")))
        .assertSameOn(Inputs.texts(language));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXENT_QN", "PERCEPTRON", "NAIVEBAYES"})
  void everyClassifierTypeGivesThePeersSentences(String algorithm) throws Exception {
    byte[] model = Training.sentences().algorithm(algorithm).by(Side.PEER, folder);
    Comparison.of("sentences, " + algorithm, SentenceCalls.detect(model))
        .assertSameOn(Inputs.texts("en"));
  }

  @ParameterizedTest
  @CsvSource({
    "useTokenEnd, false",
    "useTokenEnd, true",
    "eosCharacters, '.:;)。'",
    "eosCharacters, ''"
  })
  void manifestSettingsActAsInThePeer(String key, String value) throws Exception {
    byte[] model = ModelFiles.withProperty(ModelFiles.official("en", "sentence"), key, value);
    Comparison.of("sentences, " + key + "=" + value, SentenceCalls.detect(model))
        .assertSameOn(Inputs.texts("en"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void abbreviationsActAsInThePeer(boolean caseSensitive) throws Exception {
    String dictionary = ToyCorpus.dictionary(ToyCorpus.ABBREVIATIONS, caseSensitive);
    byte[] model = Training.sentences().file("-abbDict", dictionary).by(Side.PEER, folder);
    String other = ToyCorpus.dictionary(List.of("X.", "Fig.", "a.m."), caseSensitive);
    byte[] official = ModelFiles.official("en", "sentence");
    List<String> texts = Inputs.texts("en");

    Comparison.of("sentences, abbreviations in the model", SentenceCalls.detect(model))
        .assertSameOn(texts);
    Comparison.of("sentences, abbreviations replaced", SentenceCalls.detect(model, other))
        .assertSameOn(texts);
    Comparison.of("sentences, abbreviations added", SentenceCalls.detect(official, dictionary))
        .assertSameOn(texts);
  }

  @Test
  void newlineDetectorGivesThePeersLines() throws Exception {
    Comparison.of("lines", SentenceCalls.newlines()).assertSameOn(Inputs.texts("en"));
  }

  @Test
  void modelThatWeSaveWorksInThePeer() throws Exception {
    byte[] model =
        Training.sentences()
            .file("-abbDict", ToyCorpus.dictionary(ToyCorpus.ABBREVIATIONS, false))
            .by(Side.PEER, folder);
    Comparison.of("sentences, saved by us", SentenceCalls.detect(model))
        .against(Side.PEER, SentenceCalls.detect(ModelFiles.savedByUs(model, SentenceModel::new)))
        .assertSameOn(Inputs.texts("en"));
  }
}
