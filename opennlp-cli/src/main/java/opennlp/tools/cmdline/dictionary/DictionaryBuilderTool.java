package opennlp.tools.cmdline.dictionary;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.util.StringList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a dictionary that ignores case, with a token for each word of a line. */
public final class DictionaryBuilderTool implements Tool {
  @Option(
      names = "-inputFile",
      required = true,
      paramLabel = "FILE",
      description = "The entries, one to a line.")
  private Path input = Path.of("");

  @Option(
      names = "-outputFile",
      required = true,
      paramLabel = "FILE",
      description = "Where to save the dictionary.")
  private Path output = Path.of("");

  @Mixin private WordList list = new WordList();

  @Override
  public void run(Terminal terminal, @Nullable String format) throws IOException {
    list.convert(input, output, false, StringList::new);
  }
}
