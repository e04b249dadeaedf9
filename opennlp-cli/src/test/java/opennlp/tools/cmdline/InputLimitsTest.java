package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.tools.entitylinker.GazetteerLinker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tools that read up to a blank line refuse an input that has none before the heap is full. */
class InputLimitsTest {
  @TempDir Path folder;

  private Run runOnLongParagraph(String tool, Path argument) throws Exception {
    Path input = Files.writeString(folder.resolve("input"), ("a".repeat(999) + "\n").repeat(9000));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");
    Shell shell = new Shell(folder);
    return shell.run(
        shell
            .command(java, "-Xmx64m", "-cp", classes, CLI.class.getName(), tool, argument)
            .redirectInput(input.toFile()));
  }

  @Test
  void aParagraphHasALimit() throws Exception {
    Path data = Files.writeString(folder.resolve("data"), "Dr. Ek came.\nHe left.\n".repeat(20));
    Path model = folder.resolve("model.bin");
    Run.tool("SentenceDetectorTrainer", "-lang", "en", "-data", data, "-model", model);

    Run run = runOnLongParagraph("SentenceDetector", model);

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).contains("The paragraph takes more than the limit");
  }

  @Test
  void theLinkersDocumentHasALimit() throws Exception {
    Files.writeString(folder.resolve("places.tsv"), "name\nOslo\n");
    Path properties =
        Files.writeString(
            folder.resolve("linker.properties"),
            "gazetteer.file=places.tsv\nlinker.location=" + GazetteerLinker.class.getName());

    Run run = runOnLongParagraph("EntityLinker", properties);

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).contains("only a blank line ends, takes more than the limit");
  }
}
