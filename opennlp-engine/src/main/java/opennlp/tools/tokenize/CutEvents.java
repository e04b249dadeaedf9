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
      for (; next < tokens.length && tokens[next].getStart() < range.getEnd(); next++) {
        if (classified && range.contains(tokens[next])) {
          writeToken(
              chunk,
              tokens[next].getStart() - range.getStart(),
              tokens[next].getEnd() - range.getStart(),
              events);
        }
      }
    }
  }

  private void writeToken(String chunk, int start, int end, EventCollector events) {
    for (int cut = start + 1; cut <= end && cut < chunk.length(); cut++) {
      CutFeatures.write(generator, events.features(), chunk, cut);
      events.add(cut == end ? TokenizerME.SPLIT : TokenizerME.NO_SPLIT);
    }
  }
}
