package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import opennlp.tools.cmdline.tool.Terminal;

/** What a command line did, when run inside this JVM. */
record Run(int status, String out, String err) {
  static Run of(List<ToolEntry> tools, byte[] input, Object... args) {
    return on(false, tools, input, args);
  }

  static Run tool(Object... args) {
    return piped("", args);
  }

  static Run piped(String input, Object... args) {
    return of(CLI.TOOLS, input.getBytes(UTF_8), args);
  }

  static Run on(boolean interactive, List<ToolEntry> tools, byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input), out, new PrintWriter(err), interactive);
    int status =
        new Dispatcher(tools, terminal)
            .run(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString());
  }

  static Run annotate(String input, Object... args) {
    return of(
        CLI.TOOLS,
        input.getBytes(UTF_8),
        Stream.concat(Stream.of("Annotate"), Stream.of(args)).toArray());
  }
}
