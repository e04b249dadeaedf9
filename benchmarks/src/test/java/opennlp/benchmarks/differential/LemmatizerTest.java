package opennlp.benchmarks.differential;

import java.nio.file.Path;
import opennlp.benchmarks.calls.LemmaCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.fixture.Training;
import opennlp.benchmarks.side.Side;
import opennlp.tools.lemmatizer.LemmatizerModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LemmatizerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void officialModelGivesThePeersLemmas(String language) throws Exception {
    Suites.lemmas(language, ModelFiles.official(language, "lemmas"), Inputs.sentences(language));
  }

  @ParameterizedTest
  @CsvSource({"PERCEPTRON, 3", "NAIVEBAYES, 3", "MAXENT, 1", "MAXENT, 5"})
  void otherClassifierTypesAndBeamSizesGiveThePeersLemmas(String algorithm, String beam)
      throws Exception {
    byte[] trained = Training.lemmas().algorithm(algorithm).by(Side.PEER, folder);
    byte[] model = ModelFiles.withProperty(trained, "BeamSize", beam);
    Suites.lemmas(algorithm + ", beam " + beam, model, Inputs.sentences("en"));
  }

  // In the peer's beam search, each evaluation of such a model but the first starts from stale
  // sums.
  @Test
  void quasiNewtonModelGivesThePeersFirstEvaluation() throws Exception {
    byte[] model = Training.lemmas().algorithm("MAXENT_QN").by(Side.PEER, folder);
    Comparison.of("lemmas, MAXENT_QN", LemmaCalls.lemmatizeAfresh(model))
        .assertSameOn(Inputs.singleWords());
  }

  @Test
  void editScriptsAreThePeers() throws Exception {
    Comparison.of("edit scripts", LemmaCalls.encodeAndDecode())
        .assertSameOn(Inputs.sentences("de"));
  }

  @Test
  void dictionaryLemmatizerGivesThePeersLemmas() throws Exception {
    String dictionary =
        """
        dogs\tNNS\tdog
        the\tDT\tthe
        Ana\tNNP\tAna
        diaz\tNNP\tDiaz
        saw\tVBD\tsaw
        saw\tVBD\tsee#saw
        saw\tNN\tsaw\tignored
        """;
    Comparison.of("lemmas, dictionary", LemmaCalls.lookUp(dictionary))
        .assertSameOn(Inputs.sentences("en"));
  }

  @Test
  void modelThatWeSaveWorksInThePeer() throws Exception {
    byte[] model = Training.lemmas().algorithm("PERCEPTRON").by(Side.PEER, folder);
    Comparison.of("lemmas, saved by us", LemmaCalls.lemmatize(model))
        .against(Side.PEER, LemmaCalls.lemmatize(ModelFiles.savedByUs(model, LemmatizerModel::new)))
        .assertSameOn(ToyCorpus.sentences(1));
  }
}
