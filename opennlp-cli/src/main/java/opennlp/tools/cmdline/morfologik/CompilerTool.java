package opennlp.tools.cmdline.morfologik;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import opennlp.morfologik.internal.Table;
import opennlp.tools.cmdline.tool.EncodingConverter;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Compiles a table to the {@code .dict} file beside it. */
public final class CompilerTool implements Tool {
  @Option(
      names = "-inputFile",
      required = true,
      paramLabel = "FILE",
      description = "Lines of lemma, word and tag, with a .info file of the same name beside them.")
  private Path input = Path.of("");

  @Option(
      names = "-encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of the table. Default: that of the .info file.")
  private @Nullable Charset encoding;

  @Option(
      names = "-overwrite",
      arity = "1",
      paramLabel = "true|false",
      description = "Whether to replace an existing .dict file. Default: true.")
  private boolean overwrite = true;

  /** Existing scripts pass these. Lines are always checked, and their ends never matter. */
  @Option(
      names = {"-validate", "-acceptBOM", "-acceptCR", "-ignoreEmpty"},
      arity = "1",
      hidden = true)
  boolean[] withoutEffect = {};

  @Override
  public void run(Terminal terminal, @Nullable String format) throws IOException {
    ToolFiles.checkInput("table", input);
    terminal.err().println("Wrote " + Table.compile(input, encoding, overwrite));
  }
}
