package opennlp.engine.corpus;

import java.util.List;
import opennlp.tools.util.Span;

/** Pieces of text with a space between them, and where each piece stands. */
public final class JoinedText {
  private JoinedText() {}

  public static Span[] spans(List<String> pieces) {
    Span[] spans = new Span[pieces.size()];
    for (int i = 0, start = 0; i < spans.length; start = spans[i++].getEnd() + 1) {
      spans[i] = new Span(start, start + pieces.get(i).length());
    }
    return spans;
  }
}
