package opennlp.tools.cmdline.run;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.engine.text.Chars;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.tokenize.DetokenizationDictionary;
import opennlp.tools.tokenize.Detokenizer;
import opennlp.tools.tokenize.DictionaryDetokenizer;
import picocli.CommandLine.Parameters;

/** Joins the tokens of each line by the rules of a dictionary. */
public final class DetokenizerTool extends FilterTool {
  @Parameters(paramLabel = "DICTIONARY", description = "The rules, in XML.")
  private Path dictionary = Path.of("");

  @Override
  protected Filter filter(Terminal terminal) throws IOException {
    ToolFiles.checkInput("detokenizer dictionary", dictionary);
    Detokenizer detokenizer =
        new DictionaryDetokenizer(new DetokenizationDictionary(dictionary.toFile()));
    return Filter.ofLines(line -> detokenizer.detokenize(Chars.split(line), null));
  }
}
