package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.sentdetect.SentenceModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs bin/opennlp on the packaged jar. */
class LauncherIT {
  private static final Path LAUNCHER = Path.of("../bin/opennlp").toAbsolutePath();
  private static final Path EXAMPLE = Path.of("../examples/lighthouse.txt").toAbsolutePath();

  @TempDir Path folder;

  private ProcessBuilder command(Object... words) {
    return new Shell(folder).command(words);
  }

  private Run run(ProcessBuilder command) throws Exception {
    return new Shell(folder).run(command);
  }

  @Test
  void theMainJobRunsThroughALinkFromAnyFolder() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("a link"), LAUNCHER);

    Run run = run(command(link, "Annotate", EXAMPLE));

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("# newdoc id = lighthouse.txt\n")
        .contains("\tboats\tboat\tNOUN\t");
    assertThat(run.err()).matches("Execution time: .*\n");
  }

  @Test
  void jarsInTheClassPathVariableAreSearchedForModels() throws Exception {
    URL model = OfficialModels.locate(SentenceModel.class, "de", null);
    ProcessBuilder command =
        command(
            LAUNCHER, "Annotate", "-lang", "de", "-layers", "sentences", "-format", "xmi", EXAMPLE);
    command.environment().remove("CLASSPATH");
    assertThat(run(command).err()).contains("opennlp-models-sentdetect-de", "CLASSPATH");

    URL jar = ((JarURLConnection) model.openConnection()).getJarFileURL();
    command.environment().put("CLASSPATH", Path.of(jar.toURI()).toString());
    assertThat(run(command).out()).contains("language=\"de\"", ":Sentence ");
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    Path text =
        Files.writeString(folder.resolve("long.txt"), Files.readString(EXAMPLE).repeat(300));

    Process process = command(LAUNCHER, "Annotate", text).start();
    process.getInputStream().close();

    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("stderr")).isEmptyFile();
  }

  @Test
  void aDocumentTooLargeForTheHeapIsRefusedAndTheNextIsWritten() throws Exception {
    Path text = Files.writeString(folder.resolve("large.txt"), "Dogs bark. ".repeat(100_000));
    ProcessBuilder command = command(LAUNCHER, "Annotate", text, EXAMPLE);
    command.environment().put("JAVA_HEAP", "256m");

    Run run = run(command);

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).contains("large.txt: has too many characters", "JAVA_HEAP");
    assertThat(run.out()).startsWith("# newdoc id = lighthouse.txt\n");
  }

  @Test
  void listingTheToolsLoadsNeitherUimaNorSpring() throws Exception {
    ProcessBuilder command = command(LAUNCHER);
    command.environment().put("JAVA_OPTS", "-verbose:class");

    assertThat(run(command).out())
        .contains("opennlp.tools.cmdline.Dispatcher")
        .doesNotContain("org.apache.uima", "org.springframework", "AnnotateTool");
  }

  @Test
  void aToolWithoutUimaLoadsNoneOfIt() throws Exception {
    assertThat(
            new Shell(folder)
                .ok(Map.of("JAVA_OPTS", "-verbose:class"), LAUNCHER, "POSTaggerTrainer", "help"))
        .contains("PosTask")
        .doesNotContain("org.apache.uima", "org.springframework");
  }

  @Test
  void bashCompletesAToolsName() throws Exception {
    String script =
        "eval \"$(\"$0\" --completion)\"; COMP_WORDS=(\"$0\" POSTaggerE); COMP_CWORD=1; _opennlp; echo \"${COMPREPLY[*]}\"";

    assertThat(new Shell(folder).ok("bash", "-c", script, LAUNCHER))
        .isEqualTo("POSTaggerEvaluator\n");
  }

  @Test
  void theDebuggerStartsThroughALinkAndSaysThatItNeedsADisplay() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("a link"), LAUNCHER.resolveSibling("cvd"));
    ProcessBuilder command = command(link, EXAMPLE);
    command.environment().put("JAVA_OPTS", "-Djava.awt.headless=true");

    Run run = run(command);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("Cannot open a window. There is no display.");
  }

  @Test
  void theDebuggerReportsAMissingFileBeforeItOpensAWindow() {
    assertThat(Run.tool("CasVisualDebugger", folder.resolve("gone.txt")).err())
        .contains("text file does not exist", "gone.txt");
    assertThat(Run.tool("CasVisualDebugger", "-desc", folder.resolve("gone.xml")).err())
        .contains("descriptor file does not exist", "gone.xml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_HOME", "JAVA_CMD"})
  void theChosenJavaIsUsed(String variable) throws Exception {
    ProcessBuilder command = command(LAUNCHER);
    command.environment().keySet().removeIf(name -> name.startsWith("JAVA"));
    command.environment().put(variable, folder.resolve("missing").toString());

    Run run = run(command);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cannot run " + folder.resolve("missing"));
  }
}
