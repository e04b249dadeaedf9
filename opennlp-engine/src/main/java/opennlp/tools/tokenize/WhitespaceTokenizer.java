package opennlp.tools.tokenize;

import opennlp.tools.util.Span;

/** Takes whatever lies between whitespace as a token. */
public final class WhitespaceTokenizer extends ChunkTokenizer {
  public static final WhitespaceTokenizer INSTANCE = new WhitespaceTokenizer();

  /** A tokenizer whose setting is its own. */
  public WhitespaceTokenizer() {}

  @Override
  public Span[] tokenizePos(String text) {
    return tokens(text, (unused, from, to, tokens) -> tokens.add(new Span(from, to)));
  }
}
