package opennlp.tools.tokenize;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.Span;

/** Finds the chunks between whitespace, and has a subclass split each on its own. */
abstract class ChunkTokenizer implements Tokenizer {
  /** Adds the tokens of a chunk. */
  interface Splitter {
    void split(String text, int from, int to, List<Span> tokens);
  }

  private volatile boolean keepNewLines;

  /**
   * Makes each LF and each CR a token. This holds for all users of the instance, so do not set it
   * on a shared one.
   */
  public void setKeepNewLines(boolean keepNewLines) {
    this.keepNewLines = keepNewLines;
  }

  @Override
  public String[] tokenize(String text) {
    return Span.spansToStrings(tokenizePos(text), text);
  }

  final Span[] tokens(String text, Splitter splitter) {
    boolean newLines = keepNewLines;
    List<Span> tokens = new ArrayList<>(4 + Math.min(text.length(), 1 << 12) / 4);
    for (int i = Chars.contentStart(text); i < text.length(); ) {
      char c = text.charAt(i);
      if (!Chars.isWhitespace(c)) {
        int end = Chars.findWhitespace(text, i + 1, text.length());
        splitter.split(text, i, end, tokens);
        i = end;
        continue;
      }
      if (newLines && (c == '\n' || c == '\r')) {
        tokens.add(new Span(i, i + 1));
      }
      i++;
    }
    return tokens.toArray(new Span[0]);
  }
}
