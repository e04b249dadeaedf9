package opennlp.tools.cmdline.entitylinker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.corpus.Lines;
import opennlp.engine.text.Chars;
import opennlp.engine.text.SizeLimit;
import opennlp.engine.text.TextFile;
import opennlp.tools.cmdline.tool.InputEncoding;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Timing;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.entitylinker.EntityLinker;
import opennlp.tools.entitylinker.EntityLinkerFactory;
import opennlp.tools.entitylinker.EntityLinkerProperties;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Links the names of standard input, and answers each document before it waits for the next. */
public final class EntityLinkerTool implements Tool {
  @Option(
      names = "-type",
      paramLabel = "TYPE",
      description = "Uses the linker that the property linker.TYPE names. Default: location.")
  private String type = "location";

  @Option(
      names = "-format",
      paramLabel = "text|tsv",
      description = "How to print the links. Default: text.")
  private LinkFormat output = LinkFormat.TEXT;

  @Mixin private InputEncoding encoding = new InputEncoding();

  @Parameters(
      paramLabel = "PROPERTIES",
      description = "Names the linker's class, and configures it.")
  private Path file = Path.of("");

  @Override
  public void run(Terminal terminal, @Nullable String format) throws IOException, ToolFailure {
    EntityLinker<?> linker = load(terminal);
    terminal.print(output.header());
    long start = System.nanoTime();
    long sentences = 0;
    long documents = 0;
    TextFile input = new TextFile(terminal.in(), "standard input", encoding.given());
    for (List<NameSample> samples = next(input); !samples.isEmpty(); samples = next(input)) {
      for (Span span : NamedDocument.of(samples).linkedBy(linker)) {
        terminal.out().write(output.print(documents, span).getBytes(UTF_8));
      }
      terminal.out().flush();
      sentences += samples.size();
      documents++;
    }
    terminal.err().print(Timing.throughput(start, sentences, "sent"));
  }

  private EntityLinker<?> load(Terminal terminal) throws IOException, ToolFailure {
    try {
      return ToolFiles.<EntityLinker<?>>loadModel(
          "Entity Linker",
          file,
          path -> EntityLinkerFactory.getLinker(type, new EntityLinkerProperties(path.toFile())),
          terminal);
    } catch (IllegalArgumentException e) {
      throw ToolFailure.data(String.valueOf(e.getMessage()));
    }
  }

  /** The sentences up to a blank line or the end; empty after the last document. */
  private static List<NameSample> next(TextFile input) throws IOException {
    List<NameSample> samples = new ArrayList<>();
    long length = 0;
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (!Lines.isBlank(line)) {
        // Tokens and their spans take some 16 bytes for each character.
        length += line.length();
        if (16 * length > SizeLimit.bytes()) {
          throw input.error(
              "The document, which only a blank line ends, takes " + SizeLimit.exceeded());
        }
        samples.add(parse(line, input));
      } else if (!samples.isEmpty()) {
        break;
      }
    }
    return samples;
  }

  private static NameSample parse(String line, TextFile input) throws IOException {
    try {
      return NameSample.parse(line.substring(Chars.contentStart(line)), false);
    } catch (InvalidFormatException e) {
      throw input.error(String.valueOf(e.getMessage()));
    }
  }
}
