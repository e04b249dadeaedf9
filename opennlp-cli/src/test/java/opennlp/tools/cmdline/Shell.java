package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Starts processes in a folder, and collects what they did. */
record Shell(Path folder) {
  ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
        .directory(folder.toFile())
        .redirectError(folder.resolve("stderr").toFile());
  }

  Run run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(folder.resolve("stderr")));
  }

  /** Runs a command that must succeed, with further variables, and returns its output. */
  String ok(Map<String, String> variables, Object... words)
      throws IOException, InterruptedException {
    ProcessBuilder command = command(words);
    command.environment().putAll(variables);
    Run run = run(command);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  String ok(Object... words) throws IOException, InterruptedException {
    return ok(Map.of(), words);
  }
}
