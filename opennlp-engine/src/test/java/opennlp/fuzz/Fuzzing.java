package opennlp.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import opennlp.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Jazzer on {@link FuzzTarget}. Only the profile {@code fuzz} has Jazzer, and runs this. */
class Fuzzing {
  private static final Path FINDINGS = Path.of("target", "fuzz").toAbsolutePath();
  private static final Pattern NOISE = Pattern.compile("^(INFO: |######|\".* # Uses: )");

  @Test
  void everyReaderReturnsOrRefuses(@TempDir Path scratch, @TempDir Path inputs) throws Exception {
    Pattern wanted = Pattern.compile(System.getProperty("fuzz.readers", ""));
    List<Reader> readers =
        Readers.all(scratch).values().stream()
            .filter(reader -> wanted.matcher(reader.name()).find())
            .toList();
    assertThat(readers).as("readers that match " + wanted).isNotEmpty();
    for (Reader reader : readers) {
      Files.write(inputs.resolve(reader.name()), FuzzTarget.seedOf(reader));
    }
    Files.createDirectories(FINDINGS);

    String output =
        ChildJvm.run(
            List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
            Class.forName("com.code_intelligence.jazzer.Jazzer"),
            "--target_class=" + FuzzTarget.class.getName(),
            "--target_args=" + scratch,
            "--instrumentation_includes=opennlp.engine.**"
                + File.pathSeparator
                + "opennlp.tools.**",
            // Regular expressions in models are trusted: see SECURITY.md.
            "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexInjection",
            "--keep_going=20",
            "--reproducer_path=" + scratch,
            "-artifact_prefix=" + FINDINGS + File.separator,
            "-max_total_time=" + Integer.getInteger("fuzz.seconds", 60),
            "-seed=" + Integer.getInteger("fuzz.seed", 0),
            "-timeout=20",
            "-verbosity=0",
            "-print_final_stats=1",
            System.getProperty("fuzz.replay", inputs.toString()));

    List<String> report = output.lines().filter(NOISE.asPredicate().negate()).toList();
    System.out.println(String.join("\n", report));
    assertThat(report).noneMatch(line -> line.startsWith("== Java Exception"));
  }
}
