package opennlp.benchmarks.speed;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import opennlp.benchmarks.side.BuildFolder;

/** Times {@code bin/opennlp Annotate} of this checkout, from command to exit. */
final class Launcher {
  static final Path CHECKOUT = BuildFolder.origin(Launcher.class).resolve("../../..");

  private Launcher() {}

  /** Returns a new folder that {@code mvn clean} removes. */
  static Path newFolder(String prefix) throws IOException {
    return Files.createTempDirectory(CHECKOUT.resolve("benchmarks/target"), prefix);
  }

  static double seconds(List<String> arguments, Map<String, String> variables, Redirect input)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(CHECKOUT + "/bin/opennlp", "Annotate"));
    words.addAll(arguments);
    Path log = CHECKOUT.resolve("benchmarks/target/annotate.log");
    ProcessBuilder command =
        new ProcessBuilder(words)
            .redirectInput(input)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(log.toFile());
    command.environment().putAll(variables);
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException("Annotate failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
