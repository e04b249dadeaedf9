package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class DispatcherTest {
  private static final List<ToolEntry> TOOLS =
      List.of(
          new ToolEntry("Echo", "Prints its language", Echo::new),
          new ToolEntry(
              "Heavy",
              "Is costly to create",
              () -> {
                throw new AssertionError("created a tool that was not asked for");
              }));

  @Command
  static final class Echo implements Tool {
    @Option(names = "-lang", required = true)
    String language;

    @Override
    public Set<String> formats() {
      return Set.of("conllu");
    }

    @Override
    public void run(Terminal terminal, String format) throws IOException {
      terminal.out().write((language + " " + format).getBytes(UTF_8));
    }
  }

  private static Run run(String line) {
    return Run.of(TOOLS, new byte[0], line.isEmpty() ? new Object[0] : line.split(" "));
  }

  @Test
  void aToolGetsItsOptionsAndFormat() {
    Run run = run("Echo.conllu -lang de");

    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo("de conllu");
    assertThat(run.err()).matches("Execution time: \\d+\\.\\d{3} seconds\\R");
  }

  @ParameterizedTest
  @CsvSource({
    "'', Heavy  Is costly",
    "--help, Heavy  Is costly",
    "Echo, -lang",
    "Echo help, -lang",
    "Echo.conllu --help, opennlp Echo.conllu"
  })
  void helpGoesToStandardOutputAndSucceeds(String line, String expected) {
    Run run = run(line);

    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("Usage: ").contains(expected);
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Nope, Tool Nope is not found.",
    "echo, Tool echo is not found.",
    "help, Tool help is not found.",
    "Echo.foo, Format foo is not found.",
    "Echo -lang, 'Missing mandatory parameter: -lang'",
    "Echo -lang de -x y, 'Unrecognized parameters encountered: [-x, y]'"
  })
  void aMistakeOnTheCommandLineEndsWithStatusOne(String line, String message) {
    Run run = run(line);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith(message);
  }
}
