package opennlp.tools.tokenize;

import opennlp.tools.util.Span;

/** Splits a text, best a single sentence, into tokens. */
public interface Tokenizer {
  String[] tokenize(String text);

  /** The tokens as character ranges, in order. */
  Span[] tokenizePos(String text);
}
