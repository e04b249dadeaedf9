package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.CategoryCalls;
import opennlp.benchmarks.calls.NameCalls;
import opennlp.benchmarks.calls.TrainingCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.side.Side;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.InvalidFormatException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows of docs/compatibility.md about training and models, with both sides' behaviour. */
class DeliberateDifferencesTest {
  private static final String BRIEFLY = "Iterations=10 Cutoff=1 Algorithm=";
  private static final Material TRAINING = Material.toy();

  private final Logger log = Logger.getLogger("opennlp");
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void collectWarnings() {
    log.setFilter(record -> !warnings.add(record.getMessage()));
  }

  @AfterEach
  void printWarningsAgain() {
    log.setFilter(null);
  }

  @Test
  void anUnknownParameterIsAWarning() throws Exception {
    Task.CATEGORIES.train(Side.PEER, BRIEFLY + "MAXENT Cutof=2", TRAINING);
    Task.CATEGORIES.train(Side.OURS, BRIEFLY + "MAXENT", TRAINING);
    assertThat(warnings).isEmpty();

    Task.CATEGORIES.train(Side.OURS, BRIEFLY + "MAXENT Cutof=2", TRAINING);
    assertThat(warnings).singleElement().asString().contains("Cutof is unknown");
  }

  @Test
  void aClassNameIsNoAlgorithm() throws Exception {
    String parameters = BRIEFLY + "opennlp.tools.ml.maxent.GISTrainer";

    assertThat(Task.CATEGORIES.train(Side.PEER, parameters, TRAINING)).isNotEmpty();
    assertThatThrownBy(() -> Task.CATEGORIES.train(Side.OURS, parameters, TRAINING))
        .hasMessageContaining("must be one of MAXENT");
  }

  @Test
  void quasiNewtonReachesOtherWeights() throws Exception {
    byte[] ours = Task.CATEGORIES.train(Side.OURS, BRIEFLY + "MAXENT_QN", TRAINING);
    byte[] peers = Task.CATEGORIES.train(Side.PEER, BRIEFLY + "MAXENT_QN", TRAINING);
    Suites.assertDiffers(
        Comparison.of("each side's own MAXENT_QN", CategoryCalls.categorize(ours))
            .against(Side.PEER, CategoryCalls.categorize(peers)),
        TRAINING.categories());
  }

  @ParameterizedTest
  @EnumSource(names = {"TAGS", "LEMMAS", "CHUNKS", "BILOU_NAMES"})
  void theSequencePerceptronTrainsWhatThePeersCannot(Task task) throws Exception {
    String parameters = "Iterations=1 Algorithm=PERCEPTRON_SEQUENCE";

    assertThat(task.train(Side.OURS, parameters, TRAINING)).isNotEmpty();
    assertThatThrownBy(() -> task.train(Side.PEER, parameters, TRAINING))
        .isInstanceOf(RuntimeException.class);
  }

  @Test
  void aCategorizerKeepsTheOptionsOfItsGenerators() throws Exception {
    byte[] model =
        TrainingCalls.categories(BRIEFLY + "MAXENT", 3).by(Side.OURS, TRAINING.categories());
    byte[] withDefaults = ModelFiles.withProperty(model, "doccat.options.1", "2-2");

    assertThat(warnings).singleElement().asString().contains("NGramFeatureGenerator");
    Suites.assertDiffers(
        Comparison.of("trigrams", CategoryCalls.categorize(model)), TRAINING.categories());
    Comparison.of("trigrams, which the peer ignores", CategoryCalls.categorize(withDefaults))
        .against(Side.PEER, CategoryCalls.categorize(model))
        .assertSameOn(TRAINING.categories());
  }

  @ParameterizedTest
  @CsvSource({"OURS, 。！？", "PEER, .!?"})
  void theCodeJaMeansJapanese(Side side, String endCharacters) throws Exception {
    String[] none = {};
    List<Sentence> data =
        Stream.of("「はい。」と言った。", "Mr. Ito said so.")
            .map(text -> new Sentence(text, none, none, none))
            .toList();
    byte[] model = TrainingCalls.sentences("ja", BRIEFLY + "MAXENT").by(side, data);

    assertThat(
            new SentenceModel(new ByteArrayInputStream(model)).getManifestProperty("eosCharacters"))
        .isEqualTo(endCharacters);
  }

  @Test
  void aCodecThatCannotBeLoadedIsAnError() throws Exception {
    byte[] trained = Task.NAMES.train(Side.PEER, BRIEFLY + "MAXENT", TRAINING);
    byte[] model = ModelFiles.withProperty(trained, "sequenceCodecImplName", "opennlp.Missing");

    assertThatThrownBy(() -> NameCalls.find(model).open())
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContainingAll("sequenceCodecImplName", "opennlp.Missing");
    Comparison.of("names, missing codec as BIO", NameCalls.find(trained))
        .against(Side.PEER, NameCalls.find(model))
        .assertSameOn(TRAINING.names());
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        SentenceModel.class,
        TokenizerModel.class,
        POSModel.class,
        LemmatizerModel.class,
        LanguageDetectorModel.class,
        ChunkerModel.class,
        TokenNameFinderModel.class,
        DoccatModel.class
      })
  void modelsAreConstructedFromTheirFilesAlone(Class<?> model) {
    Stream<Class<?>> parameters =
        Stream.of(model.getConstructors()).flatMap(each -> Stream.of(each.getParameterTypes()));
    assertThat(parameters).containsOnly(InputStream.class, File.class, Path.class, URL.class);
  }
}
