package opennlp.tools.cmdline.parser;

import java.util.regex.Pattern;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.Parser;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.tokenize.WhitespaceTokenizer;

/** Parses a line of text. */
public final class ParserTool {
  private static final Pattern BRACKET = Pattern.compile("[(){}]");

  private ParserTool() {}

  /**
   * The best trees of a line with white space between its tokens. Round and curly brackets need
   * none.
   */
  public static Parse[] parseLine(String line, Parser parser, int numParses) {
    return parseLine(line, parser, WhitespaceTokenizer.INSTANCE, numParses);
  }

  public static Parse[] parseLine(String line, Parser parser, Tokenizer tokenizer, int numParses) {
    String spaced = BRACKET.matcher(line).replaceAll(" $0 ");
    return parser.parse(Parse.createFromTokens(tokenizer.tokenize(spaced)), numParses);
  }
}
