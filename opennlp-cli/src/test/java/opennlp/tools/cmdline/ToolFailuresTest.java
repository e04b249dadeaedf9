package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad files and options get a message and a status, and cost the user no file. */
class ToolFailuresTest {
  private static final String TAGS = "Owls_NNS hunt_VBP ._.";
  private static final String TRAIN = "POSTaggerTrainer -lang en -model ./model -data ";

  private final Logger log = Logger.getLogger("opennlp");
  private final List<String> notices = new ArrayList<>();
  private Workspace user;
  private Path model;
  private byte[] oldModel;

  @BeforeEach
  void trainAModel(@TempDir Path folder) throws IOException {
    user = new Workspace(folder);
    user.train("POSTaggerTrainer -lang en", TAGS);
    model = folder.resolve("model");
    oldModel = Files.readAllBytes(model);
    log.setFilter(notice -> !notices.add(notice.getMessage()));
  }

  @AfterEach
  void stopListening() {
    log.setFilter(null);
  }

  private void assertFails(Run run, int status, String... message) {
    assertThat(run.err()).contains(message).doesNotContain("Exception");
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(model).hasBinaryContent(oldModel);
    assertThat(user.folder()).isDirectoryNotContaining("glob:**.part");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POSTagger ./none                                 | 255 | The POS Tagger model file does not exist! Path:
      POSTagger ./train                                | 255 | train
      ChunkerME ./model                                | 255 | model
      POSTagger ./model ./train                        | 1   | write <
      POSTaggerEvaluator -model ./model -data ./none   | 255 | The Data file does not exist! Path:
      POSTaggerEvaluator -model ./model -data ./       | 255 | is a folder
      POSTaggerEvaluator -model ./model -data ./train -misclassified maybe      | 1   | maybe
      POSTaggerEvaluator -model ./model -data ./train -encoding nope            | 1   | not a known encoding
      POSTaggerEvaluator -model ./model -data ./train -reportOutputFile ./model | 255 | would replace an input
      POSTaggerTrainer -model ./model -data ./train                             | 1   | Missing mandatory parameter: -lang
      POSTaggerTrainer -lang en -data ./train -model ./train                    | 255 | would replace an input
      POSTaggerTrainer -lang en -data ./train -model ./none/model               | 255 | folder that does not exist
      POSTaggerTrainer -lang en -data ./train -model ./model -factory my.Nope   | 255 | class path
      POSTaggerTrainer -lang en -data ./train -model ./model -params ./none     | 255 | does not exist
      POSTaggerTrainer -lang en -data ./train -model ./model -iterations 0      | 1   | at least 1
      POSTaggerCrossValidator -lang en -data ./train -folds 1                   | 1   | at least 2 folds
      TokenNameFinderCrossValidator -lang en -data ./train                      | 255 | blank line between the documents
      TokenNameFinderTrainer -lang en -data ./train -model ./model -sequenceCodec IOB | 1 | IOB
      """)
  void aWrongCommandLine(String line, int status, String message) {
    assertFails(user.run(line), status, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      -params     | Algorithm=SVM                       | 1   | one of MAXENT,
      -params     | Cutoff=five                         | 1   | Cutoff is five
      -dict       | <dictionary><entry>                 | 255 | file: line 1:
      -featuregen | <generators><tokn/></generators>    | 255 | file: line 1:
      -featuregen | <generators><wordcluster dict='x'/></generators> | 255 | The resource file does not exist!
      """)
  void aWrongFileOfAnOption(String option, String text, int status, String message)
      throws IOException {
    user.write("file", text);
    assertFails(user.run(TRAIN + "./train " + option + " ./file"), status, message);
  }

  @Test
  void aFaultOnTheLastLineIsNamedAndTheOldModelStays() throws IOException {
    Path data = user.write("bad", (TAGS + "\n").repeat(10) + "Dogs_NOUN bark");
    assertFails(user.run(TRAIN + "./bad"), 255, data + ":11: \"bark\" at column 11");
  }

  @Test
  void anInterruptLeavesTheOldModel() {
    Run run;
    Thread.currentThread().interrupt();
    try {
      run = user.run(TRAIN + "./train -iterations 3");
    } finally {
      Thread.interrupted();
    }
    assertFails(run, 255, "interrupted");
  }

  @Test
  void tooLittleDataSaysWhatTheCutoffRemoved() throws IOException {
    user.write("one", TAGS);
    Run run = user.run(TRAIN + "./one");
    assertFails(run, 255, "ERROR: Not enough training data", "-cutoff 1");
    assertThat(run.err()).containsPattern("cutoff of 5 removed [1-9]\\d* of");
    user.ok(TRAIN + "./one -cutoff 1");
  }

  @Test
  void anEmptyFileIsNeitherLearntNorScored() throws IOException {
    user.write("empty", "\n");
    assertFails(user.run(TRAIN + "./empty"), 255, "nothing to learn from");
    assertFails(user.run("POSTaggerEvaluator -model ./model -data ./empty"), 255, "has no samples");
  }

  @Test
  void latin1IsReadWithANoticeUnlessUtf8IsAskedFor() throws IOException {
    String text = "Ana_PROPN left_VERB\nJosé_NAME\n".repeat(5);
    Path data = Files.writeString(user.folder().resolve("latin"), text, ISO_8859_1);
    assertFails(
        user.run(TRAIN + "./latin -encoding UTF-8"), 255, data + ":2:", "-encoding ISO-8859-1");
    user.ok(TRAIN + "./latin");
    assertThat(notices).singleElement().asString().contains(data + " is not UTF-8");
    byte[] detected = Files.readAllBytes(model);
    user.write("utf8", text);
    user.ok(TRAIN + "./utf8");
    assertThat(model).hasBinaryContent(detected);
  }

  @Test
  void aByteOrderMarkChangesNoCategorizer() throws IOException {
    String text = "bird owls\ncar vans";
    user.train("DoccatTrainer -lang en", text);
    byte[] plain = Files.readAllBytes(model);
    Files.delete(model);
    user.train("DoccatTrainer -lang en", "\uFEFF" + text);
    assertThat(model).hasBinaryContent(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"bird,owls hunt", "bird;owls hunt", "\"bird\"\t\"owls\"", "big bird\towls"})
  void aSpreadsheetsCategoryGetsOneNotice(String line) throws IOException {
    user.train("DoccatTrainer -lang en -cutoff 0", "car,van\tvans, cars; honk\n" + line);
    assertThat(notices).singleElement().asString().contains("train:2: The category is read as");
  }

  @Test
  void whatHasNoEffectGetsANotice() throws IOException {
    user.write("params", "Iteratons=3");
    user.write("features.xml", "<generators><token/><wordcluster dict='words'/></generators>");
    user.write("words", "Owls 1\nhunt\nhide\n");
    user.ok(TRAIN + "./train -params ./params -featuregen ./features.xml");
    assertThat(String.join("\n", notices))
        .contains("Iteratons is unknown", ":2: \"hunt\" is no entry", "for this reason: 2.");
  }
}
