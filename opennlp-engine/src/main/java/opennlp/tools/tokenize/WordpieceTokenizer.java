package opennlp.tools.tokenize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import opennlp.engine.text.WordPieces;
import opennlp.tools.util.Span;

/**
 * Cuts text into the pieces of a BERT vocabulary, between {@code [CLS]} and {@code [SEP]}. If the
 * vocabulary has no capitals, the text is read in lower case and without accents. Unlike a token, a
 * piece may be part of a grapheme cluster. Threads may share a tokenizer.
 */
public class WordpieceTokenizer implements Tokenizer {
  private static final int DEFAULT_MAX_TOKEN_LENGTH = 50;

  private final WordPieces pieces;
  private final String first;
  private final String last;
  private final int maxTokenLength;

  public WordpieceTokenizer(Set<String> vocabulary) {
    this(vocabulary, DEFAULT_MAX_TOKEN_LENGTH);
  }

  /** Takes the most code points that a word may have. A longer one is {@code [UNK]}. */
  public WordpieceTokenizer(Set<String> vocabulary, int maxTokenLength) {
    this(vocabulary, "[CLS]", "[SEP]", "[UNK]", maxTokenLength);
  }

  /** Takes the pieces that stand for {@code [CLS]}, {@code [SEP]} and {@code [UNK]}. */
  public WordpieceTokenizer(Set<String> vocabulary, String first, String last, String unknown) {
    this(vocabulary, first, last, unknown, DEFAULT_MAX_TOKEN_LENGTH);
  }

  private WordpieceTokenizer(
      Set<String> vocabulary, String first, String last, String unknown, int maxTokenLength) {
    if (maxTokenLength < 1) {
      throw new IllegalArgumentException(
          "maxTokenLength is " + maxTokenLength + ", but must be at least 1.");
    }
    boolean uncased = WordPieces.isUncased(vocabulary);
    Set<String> marks = Set.copyOf(List.of(first, last, unknown, "[PAD]", "[MASK]"));
    pieces =
        new WordPieces(
            vocabulary,
            new WordPieces.Rules(
                uncased, uncased, true, "##", maxTokenLength, unknown, marks, Set.of()));
    this.first = first;
    this.last = last;
    this.maxTokenLength = maxTokenLength;
  }

  @Override
  public String[] tokenize(String text) {
    return Arrays.stream(tokenizePos(text)).map(Span::getType).toArray(String[]::new);
  }

  /** The range of each piece, with the piece as its type. The first and the last are empty. */
  @Override
  public Span[] tokenizePos(String text) {
    List<Span> spans = new ArrayList<>();
    spans.add(new Span(0, 0, first));
    spans.addAll(pieces.cut(text));
    spans.add(new Span(text.length(), text.length(), last));
    return spans.toArray(Span[]::new);
  }

  public int getMaxTokenLength() {
    return maxTokenLength;
  }
}
