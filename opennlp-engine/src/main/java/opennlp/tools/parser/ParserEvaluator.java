package opennlp.tools.parser;

import static opennlp.tools.parser.AbstractBottomUpParser.INC_NODE;
import static opennlp.tools.parser.AbstractBottomUpParser.TOK_NODE;

import opennlp.tools.util.Span;
import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/**
 * Scores a parser on the reference tokens, by PARSEVAL: a phrase is right if its type and span are.
 * Punctuation counts; roots and tags do not.
 */
public final class ParserEvaluator extends Evaluator<Parse> {
  private final Parser parser;

  public ParserEvaluator(Parser parser, @Nullable ParserEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.parser = parser;
  }

  @Override
  protected Parse processSample(Parse reference) {
    Parse tokens = new Parse(reference.getText(), reference.getSpan(), INC_NODE, 0, 0);
    for (Parse token : reference.getTokenNodes()) {
      tokens.append(
          new Parse(reference.getText(), token.getSpan(), TOK_NODE, 0, tokens.getChildCount()));
    }
    Parse prediction = parser.parse(tokens);
    getScores().addSample(tokens.getChildCount());
    getScores().addSpans(phrases(reference), phrases(prediction));
    return prediction;
  }

  /**
   * A model that Apache OpenNLP trained on trees with a ROOT has learnt to put one under its TOP.
   */
  private static Span[] phrases(Parse tree) {
    return tree.nodes().stream()
        .skip(1)
        .filter(
            node -> !node.isToken() && !node.isPosTag() && !node.getType().equals(TreeReader.ROOT))
        .map(node -> new Span(node.getSpan().getStart(), node.getSpan().getEnd(), node.getType()))
        .toArray(Span[]::new);
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
