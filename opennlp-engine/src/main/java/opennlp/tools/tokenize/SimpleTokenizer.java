package opennlp.tools.tokenize;

import java.util.List;
import opennlp.engine.text.Graphemes;
import opennlp.tools.util.Span;

/** Makes a token of each run of letters, of digits, or of one and the same other character. */
public final class SimpleTokenizer extends ChunkTokenizer {
  public static final SimpleTokenizer INSTANCE = new SimpleTokenizer();

  private enum Kind {
    LETTER,
    DIGIT,
    OTHER
  }

  /** A tokenizer whose setting is its own. */
  public SimpleTokenizer() {}

  @Override
  public Span[] tokenizePos(String text) {
    return tokens(text, SimpleTokenizer::split);
  }

  /** A character here is a grapheme cluster, of the kind of its first code point. */
  private static void split(String text, int from, int to, List<Span> tokens) {
    Graphemes graphemes = new Graphemes(text, to);
    int start = from;
    int firstEnd = graphemes.next(from);
    Kind kind = kindAt(text, from);
    for (int i = firstEnd; i < to; ) {
      int end = graphemes.next(i);
      Kind next = kindAt(text, i);
      if (next != kind
          || (kind == Kind.OTHER
              && !(end - i == firstEnd - start && text.regionMatches(start, text, i, end - i)))) {
        tokens.add(new Span(start, i));
        start = i;
        firstEnd = end;
        kind = next;
      }
      i = end;
    }
    tokens.add(new Span(start, to));
  }

  private static Kind kindAt(String text, int index) {
    int c = text.codePointAt(index);
    if (Character.isAlphabetic(c)) {
      return Kind.LETTER;
    }
    return Character.isDigit(c) ? Kind.DIGIT : Kind.OTHER;
  }
}
