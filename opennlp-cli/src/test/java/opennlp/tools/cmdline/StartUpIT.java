package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that bin/opennlp gives Java, and its class-data archive. */
class StartUpIT {
  private static final Path LAUNCHER = Path.of("../bin/opennlp").toAbsolutePath();
  private static final Path EXAMPLE = Path.of("../examples/lighthouse.txt").toAbsolutePath();
  private static final int POLLS = 1200;

  @TempDir Path folder;

  private String options(String variable, String value, Object... args) throws Exception {
    Path java = Files.writeString(folder.resolve("java"), "#!/bin/sh\necho \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return new Shell(folder)
        .ok(
            Map.of("JAVA_CMD", java.toString(), variable, value),
            Stream.concat(Stream.of(LAUNCHER), Stream.of(args)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void theUsersCollectorWins(String variable) throws Exception {
    assertThat(options(variable, "-Dx=y")).contains("UseParallelGC");
    assertThat(options(variable, "-XX:+UseG1GC")).doesNotContain("UseParallelGC");
    assertThat(options(variable, "@options.txt")).doesNotContain("UseParallelGC");
  }

  @Test
  void onlyAFewPagesGoWithoutTheOptimisingCompiler() throws Exception {
    Path book = Files.writeString(folder.resolve("book"), "Dogs bark. ".repeat(10_000));

    assertThat(options("JAVA_OPTS", "", "Annotate", "-out", folder, EXAMPLE)).contains("Tiered");
    assertThat(options("JAVA_OPTS", "", "Annotate", EXAMPLE, book)).doesNotContain("Tiered");
    assertThat(options("JAVA_OPTS", "", "Annotate", EXAMPLE, folder)).doesNotContain("Tiered");
    assertThat(options("JAVA_OPTS", "", "Annotate", EXAMPLE, "-")).doesNotContain("Tiered");
    assertThat(options("JAVA_OPTS", "", "Annotate", "-pipeline", EXAMPLE)).doesNotContain("Tiered");
    Path chapter = Files.writeString(folder.resolve("chapter"), "Dogs bark. ".repeat(1000));
    assertThat(options("JAVA_OPTS", "", "Annotate", chapter)).contains("Tiered");
    assertThat(options("JAVA_OPTS", "", "Annotate", chapter, "-layers", "parse"))
        .doesNotContain("Tiered");
    assertThat(options("JAVA_OPTS", "", "Annotate")).doesNotContain("Tiered");
    assertThat(options("JAVA_OPTS", "", "POSTagger", EXAMPLE)).doesNotContain("Tiered");
  }

  @Test
  void anArchiveIsWrittenInTheBackgroundAndADamagedOneIsHarmless() throws Exception {
    Shell shell = new Shell(folder);
    Path cache = folder.resolve("my cache");
    Map<String, String> variables = Map.of("OPENNLP_CACHE", cache.toString());
    String version = shell.ok(variables, LAUNCHER, "--version");
    Path archive = await(cache);

    Map<String, String> showing =
        Map.of("OPENNLP_CACHE", cache.toString(), "JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    assertThat(shell.ok(showing, LAUNCHER, "--version")).contains("SharedArchiveFile=" + archive);

    byte[] whole = Files.readAllBytes(archive);
    byte[] zeroed = whole.clone();
    Arrays.fill(zeroed, whole.length / 8, whole.length / 2, (byte) 0);
    for (byte[] damaged :
        List.of(Arrays.copyOf(whole, whole.length / 2), zeroed, new byte[whole.length])) {
      Files.delete(archive);
      Files.write(archive, damaged);
      ProcessBuilder command = shell.command(LAUNCHER, "--version");
      command.environment().putAll(variables);
      assertThat(shell.run(command)).isEqualTo(new Run(0, version, ""));
    }
  }

  private static Path await(Path cache) throws Exception {
    for (int poll = 0; poll < POLLS; poll++) {
      try (Stream<Path> files = Files.list(cache)) {
        List<Path> done = files.filter(file -> file.toString().endsWith(".jsa")).toList();
        if (!done.isEmpty()) {
          return done.get(0);
        }
      }
      Thread.sleep(100);
    }
    throw new AssertionError("No archive appeared in " + cache);
  }
}
