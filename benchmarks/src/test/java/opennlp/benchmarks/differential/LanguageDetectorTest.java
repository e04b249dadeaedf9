package opennlp.benchmarks.differential;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.LanguageCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.fixture.OwnText;
import opennlp.benchmarks.fixture.Training;
import opennlp.benchmarks.side.Side;
import opennlp.tools.langdetect.LanguageDetectorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageDetectorTest {
  @TempDir Path folder;

  @Test
  void officialModelGivesThePeersLanguages() throws Exception {
    Suites.languages("official", ModelFiles.officialLanguages(), texts());
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXENT_QN", "PERCEPTRON", "NAIVEBAYES"})
  void everyClassifierTypeGivesThePeersLanguages(String algorithm) throws Exception {
    Suites.languages(
        algorithm, Training.languages().algorithm(algorithm).by(Side.PEER, folder), texts());
  }

  @ParameterizedTest
  @CsvSource({"200, 10000", "16, 100"})
  void probingStopsWhereThePeerDoes(int chunkSize, int maxLength) throws Exception {
    Comparison.of(
            "probing by " + chunkSize,
            LanguageCalls.probe(ModelFiles.officialLanguages(), chunkSize, maxLength))
        .assertSameOn(texts());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "emoji",
        "url",
        "twitter",
        "number",
        "shrink",
        "emoji+url+twitter+number+shrink",
        "shrink+number+emoji"
      })
  void normalizerGivesThePeersText(String name) throws Exception {
    Comparison.of("normalizer, " + name, LanguageCalls.normalize(name)).assertSameOn(texts());
  }

  @Test
  void modelThatWeSaveWorksInThePeer() throws Exception {
    byte[] model = Training.languages().algorithm("NAIVEBAYES").by(Side.PEER, folder);
    Comparison.of("language, saved by us", LanguageCalls.rank(model))
        .against(
            Side.PEER, LanguageCalls.rank(ModelFiles.savedByUs(model, LanguageDetectorModel::new)))
        .assertSameOn(texts());
  }

  private static List<String> texts() {
    return Inputs.forLanguages(
        Stream.of(
                Inputs.texts("en").stream(),
                OwnText.prose("de").stream(),
                OwnText.languageSamples().lines())
            .flatMap(texts -> texts));
  }
}
