package opennlp.benchmarks.differential;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.PosCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.fixture.OwnText;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.fixture.Training;
import opennlp.benchmarks.side.Side;
import opennlp.tools.postag.POSModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PosTaggerTest {
  private static final String FEATURES =
      """
      <featureGenerators cache="%1$s" name="test">
        <generator class="%2$sDefinitionFeatureGeneratorFactory"/>
        <generator class="%2$sSuffixFeatureGeneratorFactory"><int name="length">3</int></generator>
        <generator class="%2$sPosTaggerFeatureGeneratorFactory"/>
        <generator class="%2$sWindowFeatureGeneratorFactory">
          <int name="prevLength">1</int>
          <int name="nextLength">3</int>
          <generator class="%2$sTokenFeatureGeneratorFactory"><bool name="lowercase">false</bool></generator>
          <generator class="%2$sPrefixFeatureGeneratorFactory"><int name="length">2</int></generator>
          <generator class="%2$sSentenceFeatureGeneratorFactory"/>
          <generator class="%2$sTokenClassFeatureGeneratorFactory"><bool name="wordAndClass">false</bool></generator>
        </generator>
      </featureGenerators>
      """;
  private static final String CLASSIC_FEATURES =
      """
      <generators>
        <definition/><suffix/><prefix length="2"/><postagger/><tokenclass/>
        <window prevLength="2" nextLength="1"><token/></window>
        <sentence begin="true" end="false"/>
      </generators>
      """;
  private static final String PENN_TAGS =
      """
      # $ SYM '' `` , -LRB- -RRB- . : HYPH AFX JJ JJR JJS CC CD DT PDT PRP$ WDT WP$ EX PRP WP FW LS
      NIL IN RP MD VB VBD VBG VBN VBP VBZ NN NNS NNP NNPS POS TO RB RBR RBS WRB UH ADD NFP\
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void officialModelGivesThePeersTags(String language) throws Exception {
    Suites.pos(language, ModelFiles.official(language, "pos"), Inputs.sentences(language));
  }

  @ParameterizedTest
  @ValueSource(strings = {"PERCEPTRON", "NAIVEBAYES"})
  void otherClassifierTypesGiveThePeersTags(String algorithm) throws Exception {
    Suites.pos(
        algorithm,
        Training.pos().algorithm(algorithm).by(Side.PEER, folder),
        Inputs.sentences("en"));
  }

  // In the peer's beam search, each evaluation of such a model but the first starts from stale
  // sums.
  @Test
  void quasiNewtonModelGivesThePeersFirstEvaluation() throws Exception {
    byte[] model = Training.pos().algorithm("MAXENT_QN").by(Side.PEER, folder);
    Comparison.of("POS, MAXENT_QN", PosCalls.tag(model))
        .against(Side.PEER, PosCalls.tagAfresh(model))
        .assertSameOn(Inputs.singleWords());
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 1", "false, 3", "false, 10"})
  void ownFeaturesAndBeamSizeActAsInThePeer(String cache, int beam) throws Exception {
    String features =
        FEATURES.replace("%1$s", cache).replace("%2$s", "opennlp.tools.util.featuregen.");
    byte[] model =
        Training.pos()
            .algorithm("MAXENT", "BeamSize=" + beam)
            .file("-featuregen", features)
            .by(Side.PEER, folder);
    Suites.pos("cache=" + cache + ", beam " + beam, model, Inputs.sentences("en"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void classicFeatureSyntaxActsAsInTheOldPeer(boolean cache) throws Exception {
    String features =
        cache
            ? "<generators><cache>" + CLASSIC_FEATURES + "</cache></generators>"
            : CLASSIC_FEATURES;
    byte[] model = Training.pos().file("-featuregen", features).by(Side.OLD_PEER, folder);
    List<Sentence> sentences = new ArrayList<>(OwnText.sentences("en"));
    sentences.addAll(ToyCorpus.sentences(1));
    Comparison.of("POS, classic syntax, cache=" + cache, PosCalls.tagAsOfOld(model))
        .against(Side.OLD_PEER, PosCalls.tagAsOfOld(model))
        .assertSameOn(sentences);
  }

  @Test
  void oldVersionSelectsThePeersLegacyFeatures() throws Exception {
    byte[] model =
        ModelFiles.withProperty(ModelFiles.official("en", "pos"), "OpenNLP-Version", "1.7.2");
    Suites.pos("legacy features", model, Inputs.sentences("en"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tagDictionaryActsAsInThePeer(boolean caseSensitive) throws Exception {
    Suites.pos("tag dictionary", withTagDictionary(caseSensitive), Inputs.sentences("en"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UD", "PENN"})
  void tagsAreMappedAsInThePeer(String format) throws Exception {
    String[] tags = PENN_TAGS.split("\\s");
    String data = Stream.of(tags).map(tag -> (tag + "_" + tag + "\n").repeat(3)).collect(joining());
    byte[] penn = Training.pos().file("-data", data).by(Side.PEER, folder);
    List<Sentence> everyTag =
        Stream.of(tags)
            .map(tag -> new String[] {tag})
            .map(word -> new Sentence(word[0], word, word, word))
            .toList();

    Comparison.of("POS, Penn as " + format, PosCalls.tag(penn, format)).assertSameOn(everyTag);
    Comparison.of("POS, UD as " + format, PosCalls.tag(ModelFiles.official("en", "pos"), format))
        .assertSameOn(Inputs.sentences("en"));
  }

  // Guards the excuse for ties: were every beam found cut at one, it would excuse a wrong search.
  @Test
  void ordinaryProseHasNoTiedBeamCuts() throws Exception {
    Call.Opened<Sentence> cuts = PosCalls.tiedCuts(ModelFiles.official("en", "pos")).open();
    for (Sentence sentence : OwnText.sentences("en")) {
      assertThat(cuts.apply(sentence).get(0).labels()).as(sentence.text()).isEmpty();
    }
  }

  @Test
  void modelThatWeSaveWorksInBothReleasesOfThePeer() throws Exception {
    byte[] model = withTagDictionary(false);
    byte[] saved = ModelFiles.savedByUs(model, POSModel::new);

    Comparison.of("POS, saved by us", PosCalls.tag(model))
        .against(Side.PEER, PosCalls.tag(saved))
        .assertSameOn(Inputs.sentences("en"));
    Comparison.of("POS, saved by us, in 2.1.0", PosCalls.tag(model))
        .against(Side.OLD_PEER, PosCalls.tagAsOfOld(saved))
        .assertSameOn(ToyCorpus.sentences(1));
  }

  /** The entries go against the training data, so that they change the answers. */
  private byte[] withTagDictionary(boolean caseSensitive) throws Exception {
    String dictionary =
        "<dictionary case_sensitive='"
            + caseSensitive
            + "'><entry tags='RB JJ'><token>the</token></entry>"
            + "<entry tags='VB'><token>light</token></entry>"
            + "<entry tags='NN MD CC'><token>Ana</token></entry></dictionary>";
    return Training.pos().file("-dict", dictionary).by(Side.PEER, folder);
  }
}
