package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.dictionary.Dictionary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the components that know abbreviations. */
final class AbbreviationOption {
  @Option(
      names = "-abbDict",
      paramLabel = "FILE",
      description = "A dictionary of abbreviations, in XML.")
  private @Nullable Path file;

  @Nullable Dictionary read() throws IOException {
    return file == null ? null : ToolFiles.read("abbreviation dictionary", file, Dictionary::new);
  }
}
