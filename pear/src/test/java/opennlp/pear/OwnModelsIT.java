package opennlp.pear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.pear.tools.PackageInstaller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the files in a user's folder. */
class OwnModelsIT {
  private final List<String> log = new ArrayList<>();
  @TempDir Path folder;
  private Path pear;
  private Models models;

  @BeforeEach
  void makeTheFolder() throws IOException {
    pear = folder.resolve("own.pear");
    models = new Models(Files.createDirectory(folder.resolve("models")));
  }

  private void create() throws Exception {
    CreatePear.create(Ant.SUITE, pear, "own", models.folder(), log::add);
  }

  private void assertRefused(String... words) {
    assertThatThrownBy(this::create).isInstanceOf(IOException.class).hasMessageContainingAll(words);
    assertThat(pear).doesNotExist();
  }

  @Test
  void theModelsOfTheManualRunAsItDescribesAndNoneOfOursIsAdded() throws Exception {
    models
        .english("en-sent.bin", "sentences.bin")
        .english("en-token.bin", "tokens.bin")
        .tagger("en-pos-maxent.bin", Models.PENN)
        .pennChunker("en-chunker.bin")
        .names("en-ner-person.bin", "en", "Ruiz", null)
        .names("en-ner-date.bin", "en", "May", null)
        .text("LICENSE.txt", "Ours.")
        .text("notes.txt", "");

    create();

    var installed = PackageInstaller.installPackage(folder.toFile(), pear.toFile(), false);
    assertThat(String.join("\n", Host.annotations(Host.run(Host.specifier(installed)))))
        .contains("Person [Ruiz]", "Date [May]", "Chunk [Ana Ruiz]")
        .containsPattern("Token \\[left].* pos=VBD")
        .doesNotContain("Name [", "Money [", "Parse [");
    assertThat(Ant.entries(pear))
        .contains("models/en-ner-date.bin", "licenses/models/LICENSE.txt")
        .noneMatch(name -> name.matches(".*(notes|opennlp.models).*"));
    assertThat(log).contains("Left out notes.txt, which is no .bin file, jar or licence.");
  }

  @Test
  void ourModelsFillTheGapsAndBringTheirLicence() throws Exception {
    models.pennChunker("chunks.bin");

    create();

    assertThat(log)
        .startsWith(
            "SentenceDetector: the suite's English model",
            "Tokenizer: the suite's English model",
            "XposTagger: the suite's English model",
            "Chunker: chunks.bin");
    assertThat(Ant.entries(pear))
        .contains("models/opennlp/models/en/xpos.bin", "licenses/opennlp-models-en/LICENSE")
        .doesNotContain("models/opennlp/models/en/parser.bin");
  }

  @Test
  void ofTwoTaggersTheUniversalOneWritesPos() throws Exception {
    models.tagger("a.bin", Models.PENN).tagger("b.bin", Models.UNIVERSAL);

    assertThat(Step.plan(ModelFolder.read(models.folder(), log::add).models()))
        .map(step -> step.key() + " " + step.path())
        .endsWith("PosTagger b.bin", "XposTagger a.bin");
  }

  @Test
  void twoModelsForOneLayerAreRefused() throws IOException {
    models.tagger("en-pos-maxent.bin", Models.PENN).tagger("en-pos-perceptron.bin", Models.PENN);

    assertRefused("en-pos-maxent.bin, en-pos-perceptron.bin", "Keep one");
  }

  @Test
  void aChunkerThatCannotReadTheTaggersTagsIsRefused() throws IOException {
    models.tagger("tags.bin", Models.UNIVERSAL).pennChunker("chunks.bin");

    assertRefused("chunks.bin reads Penn Treebank tags", "tags.bin");
  }

  @Test
  void ourModelsFillNoGapInAnotherLanguage() throws IOException {
    models.names("es-ner-person.bin", "es", "Ruiz", null);

    assertRefused("es-ner-person.bin needs the layer sentences", "\"es\"");
  }

  @Test
  void aFileThatIsNoModelIsRefused() throws IOException {
    models.text("en-sent.bin", "<html>Not found</html>");

    assertRefused("en-sent.bin is no OpenNLP model");
  }

  @Test
  void aDamagedModelIsRefused() throws IOException {
    models.english("en-sent.bin", "sentences.bin");
    try (FileSystem zip = FileSystems.newFileSystem(models.folder().resolve("en-sent.bin"))) {
      Files.delete(zip.getPath("sent.model"));
    }

    assertRefused("en-sent.bin", "sent.model");
  }

  @Test
  void aModelForAnotherTaskIsRefused() throws IOException {
    models.categories("topics.bin");

    assertRefused("topics.bin is a model for DocumentCategorizerME");
  }

  @Test
  void aMissingFolderIsRefused() throws IOException {
    Files.delete(models.folder());

    assertRefused("models\" is no folder");
  }

  @Test
  void anIdThatCannotNameAFolderIsRefused() {
    assertThatThrownBy(() -> CreatePear.create(Ant.SUITE, pear, "my <pear>", null, log::add))
        .hasMessageContaining("\"my <pear>\" cannot name a folder");
  }
}
