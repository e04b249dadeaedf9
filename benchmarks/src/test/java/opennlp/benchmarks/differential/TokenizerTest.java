package opennlp.benchmarks.differential;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.benchmarks.calls.TokenCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.fixture.OddText;
import opennlp.benchmarks.fixture.OwnText;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.fixture.Training;
import opennlp.benchmarks.side.Side;
import opennlp.tools.tokenize.TokenizerModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenizerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void officialModelGivesThePeersTokens(String language) throws Exception {
    learnable(language, TokenCalls.tokenize(ModelFiles.official(language, "tokens")))
        .assertSameOn(Inputs.texts(language));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAXENT_QN", "PERCEPTRON", "NAIVEBAYES"})
  void everyClassifierTypeGivesThePeersTokens(String algorithm) throws Exception {
    byte[] model = Training.tokens().algorithm(algorithm).by(Side.PEER, folder);
    learnable(algorithm, TokenCalls.tokenize(model)).assertSameOn(Inputs.texts("en"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void alphanumericOptimisationActsAsInThePeer(String language) throws Exception {
    byte[] model =
        ModelFiles.withProperty(
            ModelFiles.official(language, "tokens"), "useAlphaNumericOptimization", "true");
    byte[] ownPattern = ModelFiles.withProperty(model, "alphaNumericPattern", "[a-z.]+");

    learnable("alphanumeric, " + language, TokenCalls.tokenize(model))
        .assertSameOn(Inputs.texts(language));
    learnable("own pattern, " + language, TokenCalls.tokenize(ownPattern))
        .assertSameOn(Inputs.texts(language));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void abbreviationsActAsInThePeer(boolean caseSensitive) throws Exception {
    String dictionary = ToyCorpus.dictionary(ToyCorpus.ABBREVIATIONS, caseSensitive);
    byte[] model = Training.tokens().file("-abbDict", dictionary).by(Side.PEER, folder);
    String other = ToyCorpus.dictionary(List.of("X.", "Fig.", "a.m.", "(see"), caseSensitive);
    byte[] official = ModelFiles.official("en", "tokens");
    List<String> texts = Inputs.texts("en");

    learnable("abbreviations in the model", TokenCalls.tokenize(model)).assertSameOn(texts);
    learnable("abbreviations replaced", TokenCalls.tokenize(model, other)).assertSameOn(texts);
    // The peer emits the tail of "(see" twice.
    learnable("abbreviations with a tail", TokenCalls.tokenize(official, other))
        .assertSameOn(texts);
    learnable("abbreviations added", TokenCalls.tokenize(official, dictionary)).assertSameOn(texts);
  }

  @Test
  void lineBreaksAreKeptAsInThePeer() throws Exception {
    byte[] model = ModelFiles.official("en", "tokens");
    Comparison.of("tokens, with line breaks", TokenCalls.tokenizeKeepingNewLines(model))
        .assertSameOn(OddText.textsWithoutClusters());
  }

  @Test
  void whitespaceTokenizerGivesThePeersTokens() throws Exception {
    Comparison.of("tokens, whitespace", TokenCalls.whitespace()).assertSameOn(Inputs.texts("en"));
  }

  // The peer classes each char of a longer cluster on its own, so such text has no common answer.
  @Test
  void simpleTokenizerGivesThePeersTokens() throws Exception {
    List<String> texts = new ArrayList<>(OwnText.prose("de"));
    texts.addAll(OddText.textsWithoutClusters());
    Comparison.of("tokens, simple", TokenCalls.simple()).assertSameOn(texts);
  }

  @Test
  void detokenizerGivesThePeersText() throws Exception {
    String dictionary =
        """
        <dictionary>
          <entry operation="MOVE_LEFT"><token>.</token></entry>
          <entry operation="MOVE_LEFT"><token>)</token></entry>
          <entry operation="MOVE_LEFT"><token>n't</token></entry>
          <entry operation="MOVE_RIGHT"><token>(</token></entry>
          <entry operation="MOVE_RIGHT"><token>The</token></entry>
          <entry operation="MOVE_BOTH"><token>-</token></entry>
          <entry operation="RIGHT_LEFT_MATCHING"><token>"</token></entry>
          <entry operation="RIGHT_LEFT_MATCHING"><token>,</token></entry>
        </dictionary>
        """;
    Comparison.of("detokenizer", TokenCalls.detokenize(dictionary))
        .assertSameOn(Inputs.sentences("en"));
  }

  @Test
  void modelThatWeSaveWorksInThePeer() throws Exception {
    byte[] model =
        Training.tokens()
            .algorithm("MAXENT_QN")
            .option("-alphaNumOpt", "true")
            .by(Side.PEER, folder);
    learnable("saved by us", TokenCalls.tokenize(model))
        .against(Side.PEER, TokenCalls.tokenize(ModelFiles.savedByUs(model, TokenizerModel::new)))
        .assertSameOn(Inputs.texts("en"));
  }

  private static Comparison<String> learnable(String name, Call<String> call) {
    return Comparison.of("tokens, " + name, call).correcting(TokenDefects::corrected);
  }
}
