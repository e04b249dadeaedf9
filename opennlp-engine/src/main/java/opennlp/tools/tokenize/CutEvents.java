package opennlp.tools.tokenize;

import java.util.function.Predicate;
import opennlp.engine.train.EventCollector;
import opennlp.engine.train.Training;
import opennlp.tools.util.Span;

/**
 * Makes an event of each offset that a tokenizer would classify, inside or at the end of a token.
 */
final class CutEvents implements Training.EventWriter<TokenSample> {
  private final TokenContextGenerator generator;
  private final Predicate<String> leftWhole;

  CutEvents(TokenizerFactory factory) {
    generator = factory.getContextGenerator();
    leftWhole = factory.leftWhole();
  }

  @Override
  public void write(TokenSample sample, EventCollector events) {
    Span[] tokens = sample.getTokenSpans();
    int next = 0;
    for (Span range : new WhitespaceTokenizer().tokenizePos(sample.getText())) {
      String chunk = sample.getText().substring(range.getStart(), range.getEnd());
      boolean classified = !leftWhole.test(chunk);
      Cuts cuts = Cuts.of(generator, chunk);
      for (; next < tokens.length && tokens[next].getStart() < range.getEnd(); next++) {
        if (classified && range.contains(tokens[next])) {
          writeToken(
              cuts,
              chunk.length(),
              tokens[next].getStart() - range.getStart(),
              tokens[next].getEnd() - range.getStart(),
              events);
        }
      }
    }
  }

  private static void writeToken(Cuts cuts, int length, int start, int end, EventCollector events) {
    for (int cut = start + 1; cut <= end && cut < length; cut++) {
      if (cuts.rule(cut) == Cuts.Rule.CLASSIFY) {
        cuts.write(events.features(), cut);
        events.add(cut == end ? TokenizerME.SPLIT : TokenizerME.NO_SPLIT);
      }
    }
  }
}
