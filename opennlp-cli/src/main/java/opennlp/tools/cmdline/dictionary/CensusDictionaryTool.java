package opennlp.tools.cmdline.dictionary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.util.StringList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a case-sensitive dictionary of the names in the first column of a census list. */
public final class CensusDictionaryTool implements Tool {
  @Option(
      names = "-censusData",
      required = true,
      paramLabel = "FILE",
      description = "Lines that start with a name in capitals, as of the 1990 US Census.")
  private Path input = Path.of("");

  @Option(
      names = "-dict",
      required = true,
      paramLabel = "FILE",
      description = "Where to save the dictionary.")
  private Path output = Path.of("");

  @Option(
      names = "-lang",
      paramLabel = "CODE",
      description = "The language whose rules give the small letters. Default: en.")
  private String language = "en";

  @Mixin private WordList list = new WordList();

  @Override
  public void run(Terminal terminal, @Nullable String format) throws IOException {
    list.convert(input, output, true, words -> new StringList(asWritten(words[0])));
    terminal.print("Creating Dictionary...\nSaving Dictionary...\n");
  }

  private String asWritten(String name) {
    return name.startsWith("MC") && name.length() > 2
        ? "Mc" + keepInitial(name.substring(2))
        : keepInitial(name);
  }

  private String keepInitial(String name) {
    int rest = name.offsetByCodePoints(0, 1);
    return name.substring(0, rest)
        + name.substring(rest).toLowerCase(Locale.forLanguageTag(language));
  }
}
