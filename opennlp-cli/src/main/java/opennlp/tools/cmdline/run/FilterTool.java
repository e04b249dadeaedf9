package opennlp.tools.cmdline.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import opennlp.engine.text.SizeLimit;
import opennlp.engine.text.TextFile;
import opennlp.tools.cmdline.tool.InputEncoding;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Timing;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A tool that reads standard input. It answers what it has read before it waits for more. */
public abstract class FilterTool implements Tool {
  @Mixin private InputEncoding encoding = new InputEncoding();

  protected abstract Filter filter(Terminal terminal) throws IOException, ToolFailure;

  @Override
  public final void run(Terminal terminal, @Nullable String format)
      throws IOException, ToolFailure {
    Filter filter = filter(terminal);
    long start = System.nanoTime();
    long count = 0;
    TextFile input = new TextFile(flushingFirst(terminal), "standard input", encoding.given());
    try {
      for (String piece = next(input, filter); piece != null; piece = next(input, filter)) {
        try {
          terminal.out().write(filter.step().apply(piece).getBytes(UTF_8));
          terminal.out().write('\n');
          count++;
        } catch (InvalidFormatException e) {
          terminal
              .err()
              .println(
                  "Invalid format:\n" + piece + "\n" + input.location() + ": " + e.getMessage());
        }
      }
    } finally {
      terminal.out().flush();
    }
    terminal.err().print(Timing.throughput(start, count, filter.unit().label));
  }

  private static @Nullable String next(TextFile input, Filter filter) throws IOException {
    String line = input.readLine();
    if (filter.unit() == Filter.Unit.LINE || filter.unit() == Filter.Unit.TOKENS) {
      return line;
    }
    while (line != null && line.isEmpty()) {
      line = input.readLine();
    }
    StringBuilder paragraph = new StringBuilder();
    for (; line != null && !line.isEmpty(); line = input.readLine()) {
      if (line.length() > SizeLimit.bytes() / Character.BYTES - paragraph.length()) {
        throw input.error("The paragraph takes " + SizeLimit.exceeded());
      }
      paragraph.append(line).append('\n');
    }
    return paragraph.isEmpty() ? null : paragraph.toString();
  }

  private static InputStream flushingFirst(Terminal terminal) {
    return new FilterInputStream(terminal.in()) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        terminal.out().flush();
        return super.read(bytes, offset, length);
      }
    };
  }
}
