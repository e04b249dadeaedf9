package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.StringJoiner;
import opennlp.tools.cmdline.parser.ParserTool;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.Parser;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.tokenize.WhitespaceTokenizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which the parser runs on standard input. */
final class ParserRun {
  @Option(names = "-bs", paramLabel = "N", description = "The beam size. Default: 20.")
  private int beamSize = AbstractBottomUpParser.defaultBeamSize;

  @Option(
      names = "-ap",
      paramLabel = "SHARE",
      description = "The share of each decision's probability to follow up. Default: 0.95.")
  private double advance = AbstractBottomUpParser.defaultAdvancePercentage;

  @Option(
      names = "-k",
      paramLabel = "N",
      description = "Prints the best N trees, each after its rank and log probability.")
  private @Nullable Integer count;

  @Option(
      names = "-tk",
      paramLabel = "FILE",
      description = "A tokenizer model. Default: white space separates the tokens.")
  private @Nullable Path tokenizerFile;

  Filter filter(ParserModel model) throws IOException, ToolFailure {
    if (count != null && count < 1) {
      throw ToolFailure.usage("-k is " + count + ", but must be at least 1.");
    }
    Parser parser;
    try {
      parser = ParserFactory.create(model, beamSize, advance);
    } catch (IllegalArgumentException e) {
      throw ToolFailure.usage(String.valueOf(e.getMessage()));
    }
    Tokenizer tokenizer = tokenizer();
    return Filter.ofLines(
        line ->
            line.isBlank()
                ? ""
                : describe(
                    ParserTool.parseLine(line, parser, tokenizer, count == null ? 1 : count)));
  }

  private Tokenizer tokenizer() throws IOException {
    if (tokenizerFile == null) {
      return WhitespaceTokenizer.INSTANCE;
    }
    ToolFiles.checkInput("Tokenizer model", tokenizerFile);
    return new TokenizerME(new TokenizerModel(tokenizerFile));
  }

  private String describe(Parse[] trees) {
    StringJoiner lines = new StringJoiner("\n");
    for (int rank = 0; rank < trees.length; rank++) {
      lines.add(
          (count == null ? "" : rank + " " + trees[rank].getProb() + " ")
              + trees[rank].toStringPennTreebank());
    }
    return lines.toString();
  }
}
