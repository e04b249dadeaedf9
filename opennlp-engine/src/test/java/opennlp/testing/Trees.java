package opennlp.testing;

import java.io.IOException;
import java.util.List;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParseSampleStream;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.parser.ParserType;
import opennlp.tools.parser.lang.en.HeadRules;
import opennlp.tools.util.ObjectStream;

/** A tiny treebank. */
public final class Trees {
  public static final List<String> BANK =
      List.of(
          "(TOP (S (NP (NNS Gulls)) (VP (VBP sleep)) (. .)))",
          "(TOP (S (NP (DT The) (NN keeper)) (VP (VBD lit) (NP (DT the) (NN lamp))) (. .)))",
          "(TOP (S (INTJ (UH Well)) (, ,) (NP (PRP she)) (VP (VBD saw) (NP (DT a) (NN boat))) (. .)))",
          "(TOP (S (NP (NP (DT A) (NN rope)) (PP (IN of) (NP (NN wool)))) (VP (VBD broke)) (. .)))",
          "(TOP (S (`` ``) (NP (PRP They)) (VP (MD will) (VP (VB row) (PP (IN to) (NP (DT the) (NN reef))))) (. .) ('' '')))");

  private Trees() {}

  public static ObjectStream<Parse> read(List<String> lines) {
    return new ParseSampleStream(Params.once(lines));
  }

  /** A model that has learnt the bank by heart. */
  public static ParserModel model(ParserType type, String parameters) throws IOException {
    return switch (type) {
      case CHUNKING ->
          opennlp.tools.parser.chunking.Parser.train(
              "en", read(BANK), HeadRules.standard(), Params.of(parameters));
      case TREEINSERT ->
          opennlp.tools.parser.treeinsert.Parser.train(
              "en", read(BANK), HeadRules.standard(), Params.of(parameters));
    };
  }

  public static String words(String tree) {
    return Parse.parseParse(tree).getText().strip();
  }
}
