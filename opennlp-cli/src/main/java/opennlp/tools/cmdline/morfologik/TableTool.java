package opennlp.tools.cmdline.morfologik;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import morfologik.stemming.EncoderType;
import opennlp.morfologik.internal.Info;
import opennlp.morfologik.internal.TagTable;
import opennlp.tools.cmdline.tool.EncodingConverter;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.postag.POSDictionary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Writes an XML tag dictionary as a table and its {@code .info} file. */
public final class TableTool implements Tool {
  @Option(
      names = "-inputFile",
      required = true,
      paramLabel = "FILE",
      description = "The XML tag dictionary.")
  private Path input = Path.of("");

  @Option(
      names = "-outputFile",
      required = true,
      paramLabel = "FILE",
      description = "Where to save the table. Its .info file goes beside it.")
  private Path output = Path.of("");

  @Option(
      names = "-separator",
      paramLabel = "CHARACTER",
      description = "Default: a comma, or a tab if an entry has a comma.")
  private @Nullable Character separator;

  @Option(
      names = "-encoder",
      paramLabel = "NAME",
      description = "How lemmas are coded: suffix, prefix, infix or none. Default: prefix.")
  private EncoderType encoder = EncoderType.PREFIX;

  @Option(
      names = "-encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of the table. Default: UTF-8.")
  private Charset encoding = StandardCharsets.UTF_8;

  @Override
  public void run(Terminal terminal, @Nullable String format) throws ToolFailure, IOException {
    ToolFiles.checkOutput("table", output, input);
    Path info = Info.locate(output);
    if (info.equals(output)) {
      throw ToolFailure.usage("-outputFile names the table, so it cannot end in .info.");
    }
    ToolFiles.checkOutput(".info", info, input);
    POSDictionary dictionary = ToolFiles.read("tag dictionary", input, POSDictionary::create);
    try {
      new TagTable(dictionary).write(output, separator, encoding, encoder);
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw ToolFailure.usage(
          "The separator is not one byte in "
              + encoding
              + ". Choose another separator or encoding.");
    }
    if (!dictionary.isCaseSensitive()) {
      terminal.err().println(input + " ignores case, but the table matches only lower-case words.");
    }
    terminal.err().println("Wrote " + output + " and " + info);
  }
}
