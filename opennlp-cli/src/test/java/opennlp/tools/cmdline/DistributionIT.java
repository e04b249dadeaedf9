package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the distribution outside the checkout, in a path with a space, and uses it. */
class DistributionIT {
  @TempDir static Path folder;

  private static Shell shell;
  private static Path home;
  private static Path launcher;

  /** What an add-on would bring. */
  public static final class Shout implements ExternalTool {
    @Override
    public String name() {
      return "Shout";
    }

    @Override
    public String summary() {
      return "Repeats its arguments";
    }

    @Override
    public String usage() {
      return "Usage: opennlp Shout WORD...";
    }

    @Override
    public void run(List<String> arguments) {
      if (arguments.isEmpty()) {
        throw new TerminateToolException(3, "Nothing to shout.");
      }
      System.out.println(arguments + "!");
    }
  }

  private static List<Path> list(Path directory, String pattern) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).toList();
    }
  }

  private static Path archive(String extension) throws IOException {
    return list(Path.of("target").toAbsolutePath(), "opennlp-suite-.*-bin\\." + extension).get(0);
  }

  @BeforeAll
  static void unpack() throws Exception {
    shell = new Shell(folder);
    Path place = Files.createDirectory(folder.resolve("my tools"));
    shell.ok("tar", "-xzf", archive("tar.gz"), "-C", place);
    home = list(place, ".*").get(0);
    launcher = home.resolve("bin/opennlp");
  }

  @Test
  void itAnnotatesTrainsAndEvaluates() throws Exception {
    String conllu = shell.ok(launcher, "Annotate", home.resolve("examples/lighthouse.txt"));
    assertThat(conllu).contains("\tboats\tboat\tNOUN\t");
    Files.writeString(folder.resolve("my data"), conllu);

    shell.ok(
        launcher,
        "POSTaggerTrainer.conllu",
        "-lang",
        "en",
        "-cutoff",
        0,
        "-data",
        "my data",
        "-model",
        "my model");

    assertThat(
            shell.ok(
                launcher, "POSTaggerEvaluator.conllu", "-data", "my data", "-model", "my model"))
        .containsPattern("Accuracy: (1\\.0|0\\.9)");
  }

  @Test
  void aCopyOfTheLauncherFollowsTheHomeVariable() throws Exception {
    Path copy =
        Files.copy(launcher, Files.createDirectory(folder.resolve("bin")).resolve("opennlp"));

    assertThat(shell.run(shell.command(copy)).err())
        .contains("has no opennlp-cli jar", "OPENNLP_HOME");
    assertThat(shell.ok(Map.of("OPENNLP_HOME", home.toString()), copy, "--version"))
        .isEqualTo(
            home.getFileName().toString().replace("opennlp-suite-", "OpenNLP Suite ") + "\n");
  }

  @Test
  void aJarInLibAddsATool() throws Exception {
    String entry = Shout.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(home.resolve("lib/shout.jar")));
        InputStream code = Shout.class.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry(entry));
      code.transferTo(jar);
      jar.putNextEntry(new JarEntry("META-INF/services/" + ExternalTool.class.getName()));
      jar.write(Shout.class.getName().getBytes(UTF_8));
    }

    assertThat(shell.ok(launcher)).containsPattern("Shout +Repeats its arguments");
    assertThat(shell.ok(launcher, "Shout", "help")).isEqualTo("Usage: opennlp Shout WORD...\n");
    assertThat(shell.ok(launcher, "Shout", "a b", "*")).isEqualTo("[a b, *]!\n");
    assertThat(shell.run(shell.command(launcher, "Shout")))
        .isEqualTo(new Run(3, "", "Nothing to shout.\n"));
  }

  @Test
  void theMorfologikScriptListsAndRunsItsTools() throws Exception {
    Path script = home.resolve("bin/morfologik-addon");

    assertThat(shell.ok(script))
        .contains("MorfologikDictionaryBuilder", "XMLDictionaryToTable")
        .doesNotContain("Annotate");
    assertThat(shell.ok(script, "POSDictionaryBuilder", "help")).contains("-inputFile");
  }

  @Test
  void everyJarHasALicence() throws IOException {
    String others = Files.readString(home.resolve("licenses/README.md"));
    List<String> names =
        list(home.resolve("lib"), ".*-\\d.*").stream()
            .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
            .toList();

    assertThat(names)
        .as("A jar that carries no licence needs a row in src/archive/LICENSES.md")
        .contains("opennlp-cli", "uimaj-core")
        .allMatch(
            name ->
                Files.isDirectory(home.resolve("licenses/" + name))
                    || others.contains("| `" + name + "`")
                    || others.contains(", `" + name + "`"));
    assertThat(home.resolve("licenses/opennlp-models-en/META-INF/NOTICE")).isNotEmptyFile();
  }

  @Test
  void theZipHasTheLaunchersAndDescriptors() throws IOException {
    String root = home.getFileName() + "/";
    try (ZipFile zip = new ZipFile(archive("zip").toFile())) {
      assertThat(zip.stream().map(entry -> entry.getName().replace(root, "")))
          .contains(
              "bin/opennlp", "bin/cvd", "descriptors/OpenNlpTextAnalyzer.xml", "LICENSE", "NOTICE");
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry(root + "bin/opennlp.bat")).readAllBytes(), UTF_8))
          .startsWith("@echo off\r\n");
    }
  }
}
