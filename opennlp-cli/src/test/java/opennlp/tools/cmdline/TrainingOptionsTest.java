package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.tools.doccat.BagOfWordsFeatureGenerator;
import opennlp.tools.doccat.NGramFeatureGenerator;
import opennlp.tools.langdetect.LanguageDetectorFactory;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.lemmatizer.LemmaSampleStream;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.namefind.BilouCodec;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.PlainTextByLineStream;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the options of the trainers do to the model. */
class TrainingOptionsTest {
  private static final String TAGS = "Owls_NNS hunt_VBP ._.";
  private static final String NAMES =
      """
      <START:person> Ana <END> left .
      <START:person> Eva <END> left .
      <START:person> Ida <END> left .
      It left .
      He left .
      We left .
      She left .
      """;
  private static final String DESCRIPTOR =
      """
      <featureGenerators cache="true">
        <generator class="opennlp.tools.util.featuregen.DefinitionFeatureGeneratorFactory"/>
        <generator class="opennlp.tools.util.featuregen.%sFeatureGeneratorFactory">
          <str name="dict">words</str>
        </generator>
      </featureGenerators>
      """;

  private Workspace user;
  private Path model;

  /** A factory of the user's own. */
  public static final class OwnFactory extends LanguageDetectorFactory {}

  @BeforeEach
  void enter(@TempDir Path folder) {
    user = new Workspace(folder);
    model = folder.resolve("model");
  }

  @Test
  void theLogGoesToStandardErrorAndOptionsOverrideTheParameterFile() throws IOException {
    user.write("params", "\uFEFF# Mine\r\nAlgorithm = MAXENT_QN \r\nIterations=50\r\nCutoff=2\r\n");
    Run run = user.train("POSTaggerTrainer -lang en -params ./params -iterations 2", TAGS);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("Training on 30 events", "  2:  ... loglikelihood=", "path: " + model)
        .doesNotContain("  3:  ...");
    assertThat(
            Stream.of("Training-Algorithm", "Training-Iterations", "Training-Cutoff", "Language")
                .map(new POSModel(model)::getManifestProperty))
        .containsExactly("MAXENT_QN", "2", "2", "en");
  }

  @Test
  void aTerminalGetsABarInPlaceOfTheLines() throws IOException {
    Path data = user.write("train", (TAGS + "\n").repeat(10));
    Run run =
        Run.on(
            true,
            CLI.TOOLS,
            new byte[0],
            "POSTaggerTrainer",
            "-lang",
            "en",
            "-data",
            data,
            "-model",
            model);
    assertThat(run.err()).contains("\rTraining", "100.00% right").doesNotContain("loglikelihood");
  }

  @Test
  void theTaggerTakesAnAlgorithmAndDictionaries() throws IOException {
    user.write(
        "tags.xml", "<dictionary><entry tags='VBP'><token>Mice</token></entry></dictionary>");
    user.train(
        "POSTaggerTrainer -lang en -type perceptron_sequence -dict ./tags.xml -tagDictCutoff 10",
        TAGS);
    POSModel trained = new POSModel(model);
    assertThat(trained.getManifestProperty("Training-Algorithm")).isEqualTo("PERCEPTRON_SEQUENCE");
    assertThat(trained.getFactory().getTagDictionary().getTags("Owls")).containsExactly("NNS");
    assertThat(user.ok("POSTagger ./model", "Mice").out()).isEqualTo("Mice_VBP\n");
  }

  @Test
  void sentenceAndTokenModelsKeepTheirSettings() throws IOException {
    user.write("short.xml", "<dictionary><entry><token>Dr.</token></entry></dictionary>");
    user.train(
        "SentenceDetectorTrainer -lang en -abbDict ./short.xml -eosChars .<LF> -useTokenEnd false",
        "Dr. Ek naps.");
    SentenceDetectorFactory sentences = new SentenceModel(model).getFactory();
    assertThat(sentences.getEOSCharacters()).containsExactly('.', '\n');
    assertThat(sentences.isUseTokenEnd()).isFalse();
    assertThat(sentences.getAbbreviationDictionary().asStringSet()).containsExactly("Dr.");
    user.train(
        "TokenizerTrainer -lang en -abbDict ./short.xml -alphaNumOpt true", "Dr. Ek naps<SPLIT>.");
    TokenizerFactory tokens = new TokenizerModel(model).getFactory();
    assertThat(tokens.isUseAlphaNumericOptimization()).isTrue();
    assertThat(tokens.getAbbreviationDictionary().asStringSet()).containsExactly("Dr.");
  }

  @Test
  void classesAreNamedForFactoriesAndGenerators() throws IOException {
    user.train(
        "LanguageDetectorTrainer -factory " + OwnFactory.class.getName(), "eng\towls\nfin\tpöllöt");
    assertThat(new LanguageDetectorModel(model).getFactory()).isInstanceOf(OwnFactory.class);
    // Only the order of the words tells these categories apart.
    user.train(
        "DoccatTrainer -lang en -featureGenerators "
            + BagOfWordsFeatureGenerator.class.getName()
            + ","
            + NGramFeatureGenerator.class.getName(),
        "usual owl eats mouse\nnews mouse eats owl");
    assertThat(user.ok("Doccat ./model", "mouse eats\n\nowl eats").out())
        .isEqualTo("news\tmouse eats\nusual\towl eats\n");
  }

  private static String listed(String entry) {
    return Stream.of("Ana", "Eva", "Ida", "Bo")
        .map(name -> entry.replace("%s", name))
        .collect(Collectors.joining("\n"));
  }

  static Stream<Arguments> resources() {
    return Stream.of(
        Arguments.of("BrownClusterToken", listed("0110\t%s\t9")),
        Arguments.of("WordCluster", listed("%s 7")),
        Arguments.of("WordCluster", listed("%s 7 0.5")),
        Arguments.of(
            "Dictionary",
            "<dictionary>" + listed("<entry><token>%s</token></entry>") + "</dictionary>"));
  }

  @ParameterizedTest
  @MethodSource("resources")
  void aResourceIsStoredInTheModelAndFindsANameThatTrainingNeverSaw(String generator, String words)
      throws IOException {
    user.write("features.xml", DESCRIPTOR.replace("%s", generator));
    Path resource = user.write("lists/words", words);
    // Each word occurs ten times, so the cutoff leaves only what the resource says of them all.
    user.train(
        "TokenNameFinderTrainer -lang en -featuregen ./features.xml -resources ./lists -sequenceCodec BILOU -cutoff 11",
        NAMES);
    Files.delete(resource);
    assertThat(new TokenNameFinderModel(model).getSequenceCodec()).isInstanceOf(BilouCodec.class);
    assertThat(user.ok("TokenNameFinder ./model", "Bo left .\nCy left .").out())
        .isEqualTo("<START:person> Bo <END> left .\nCy left .\n");
  }

  @Test
  void resourcesAreLookedForBesideTheDescriptor() throws IOException {
    user.write("features.xml", "<generators><definition/><wordcluster dict='words'/></generators>");
    user.write("words", "Owls 1\nMice 1\nhunt 2\nhide 2\n");
    user.train("POSTaggerTrainer -lang en -featuregen ./features.xml", TAGS);
    assertThat(user.ok("POSTagger ./model", "hide Mice").out()).isEqualTo("hide_VBP Mice_NNS\n");
  }

  @Test
  void aTokenOfSeventyThousandCharactersTrainsSavesAndLoads() throws IOException {
    String token = "é".repeat(70_000);
    user.train("DoccatTrainer -lang en", "short word\nlong " + token);
    assertThat(user.ok("Doccat ./model", token).out()).startsWith("long\t");
  }

  @Test
  void aProgramTrainsALemmatizerWithTheStepsOfTheTools() throws IOException {
    assertThat(CmdLineUtil.loadTrainingParameters(null, false)).isNull();
    TrainingParameters parameters =
        CmdLineUtil.loadTrainingParameters(user.write("params", "Cutoff=0").toString(), false);
    InputStreamFactory data =
        new MarkableFileInputStreamFactory(user.write("train", "owls N owl\nhunt V hunt").toFile());
    try (LemmaSampleStream samples =
        new LemmaSampleStream(new PlainTextByLineStream(data, UTF_8))) {
      LemmatizerME.train("en", samples, parameters, LemmatizerFactory.create(null))
          .serialize(model);
    }
    try (InputStream in = Files.newInputStream(model)) {
      LemmatizerME lemmatizer = new LemmatizerME(new LemmatizerModel(in));
      assertThat(lemmatizer.lemmatize(new String[] {"cats", "hunt"}, new String[] {"N", "V"}))
          .containsExactly("cat", "hunt");
    }
  }

  @Test
  void thoseStepsFailWithTheStatusesOfTheTools() throws IOException {
    String sequences = user.write("params", "Algorithm=PERCEPTRON_SEQUENCE").toString();
    assertThat(CmdLineUtil.loadTrainingParameters(sequences, true).algorithm())
        .isEqualTo("PERCEPTRON_SEQUENCE");
    assertThatThrownBy(() -> CmdLineUtil.loadTrainingParameters(sequences, false))
        .hasFieldOrPropertyWithValue("code", 1);
    assertThatThrownBy(() -> CmdLineUtil.loadTrainingParameters(model.toString(), false))
        .hasFieldOrPropertyWithValue("code", -1);
    IOException cause = new IOException("No disk.");
    assertThatThrownBy(() -> CmdLineUtil.handleCreateObjectStreamError(cause))
        .isInstanceOf(TerminateToolException.class)
        .hasCause(cause)
        .hasMessageContaining("No disk.");
  }
}
