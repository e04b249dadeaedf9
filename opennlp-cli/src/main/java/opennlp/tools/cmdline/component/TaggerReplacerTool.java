package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.postag.POSModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** Puts another tagger into a parser model. */
public final class TaggerReplacerTool implements Tool {
  @Parameters(
      index = "0",
      paramLabel = "PARSER",
      description = "The parser model, which is overwritten.")
  private Path parserFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "TAGGER",
      description = "A POS model with the tags of the parser's treebank.")
  private Path taggerFile = Path.of("");

  @Override
  public void run(Terminal terminal, @Nullable String format) throws IOException, ToolFailure {
    ParserModel parser = ToolFiles.loadModel("Parser", parserFile, ParserModel::new, terminal);
    POSModel tagger = ToolFiles.loadModel("POS Tagger", taggerFile, POSModel::new, terminal);
    List<String> known = List.of(parser.getParserTaggerModel().getPosSequenceModel().getOutcomes());
    List<String> tags = List.of(tagger.getPosSequenceModel().getOutcomes());
    List<String> unknown = tags.stream().filter(tag -> !known.contains(tag)).toList();
    if (2 * unknown.size() > tags.size()) {
      terminal
          .err()
          .println(
              "Warning: the parser's own tagger has few of these tags, and none such as "
                  + unknown.get(0)
                  + ". Trees will be poor unless the tag sets agree.");
    }
    ToolFiles.saveModel("Parser", parserFile, parser.updateTaggerModel(tagger), terminal);
  }
}
