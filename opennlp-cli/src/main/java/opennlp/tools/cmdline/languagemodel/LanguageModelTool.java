package opennlp.tools.cmdline.languagemodel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import opennlp.engine.text.Chars;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.run.FilterTool;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.languagemodel.NGramLanguageModel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints the probability of each line of tokens, and the likeliest tokens after it. */
public final class LanguageModelTool extends FilterTool {
  static final String KIND = "NGram Language";

  @Mixin private OrderOption order = new OrderOption();

  @Parameters(paramLabel = "MODEL", description = "The counts, in XML.")
  private Path file = Path.of("");

  @Override
  protected Filter filter(Terminal terminal) throws IOException, ToolFailure {
    int n = order.value();
    NGramLanguageModel model =
        ToolFiles.loadModel(
            KIND,
            file,
            path -> ToolFiles.read(KIND + " model", path, in -> new NGramLanguageModel(in, n)),
            terminal);
    return new Filter(
        Filter.Unit.TOKENS,
        line -> {
          String[] tokens = Chars.split(line);
          return Arrays.toString(tokens)
              + " -> prob:"
              + model.calculateProbability(tokens)
              + ", next:"
              + Arrays.toString(model.predictNextTokens(tokens));
        });
  }
}
