package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder with the files of a user, on which command lines run. */
record Workspace(Path folder) {
  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Cuts the line at its spaces. A word that starts with {@code ./} is a file in the folder. */
  Run run(String line, String input) {
    return Run.piped(
        input,
        Stream.of(line.split(" +"))
            .map(word -> word.startsWith("./") ? folder.resolve(word.substring(2)) : word)
            .toArray());
  }

  Run run(String line) {
    return run(line, "");
  }

  /** Runs a line that must succeed. */
  Run ok(String line, String input) {
    Run run = run(line, input);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  Run ok(String line) {
    return ok(line, "");
  }

  /** Trains {@code ./model} on {@code ./train}, which has the text ten times. */
  Run train(String trainer, String text) throws IOException {
    write("train", (text + "\n").repeat(10));
    return ok(trainer + " -data ./train -model ./model");
  }
}
