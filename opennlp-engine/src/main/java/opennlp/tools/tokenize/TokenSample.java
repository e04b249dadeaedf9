package opennlp.tools.tokenize;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.corpus.SampleParts;
import opennlp.engine.text.Chars;
import opennlp.tools.tokenize.Detokenizer.DetokenizationOperation;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** A text and the spans of its tokens. */
public final class TokenSample implements Serializable {
  public static final String DEFAULT_SEPARATOR_CHARS = "<SPLIT>";

  private static final long serialVersionUID = 1;

  private final String text;
  private final Span[] tokens;

  public TokenSample(String text, Span[] tokens) {
    this.text = text;
    this.tokens = SampleParts.inside(tokens, text.length());
  }

  /** Joins the tokens with a space, except where the detokenizer attaches them. */
  public TokenSample(Detokenizer detokenizer, String[] tokens) {
    DetokenizationOperation[] operations = detokenizer.detokenize(tokens);
    StringBuilder joined = new StringBuilder();
    this.tokens = new Span[tokens.length];
    for (int i = 0; i < tokens.length; i++) {
      boolean spaced =
          i > 0
              && !merges(operations[i - 1], DetokenizationOperation.MERGE_TO_RIGHT)
              && !merges(operations[i], DetokenizationOperation.MERGE_TO_LEFT);
      int start = joined.append(spaced ? " " : "").length();
      this.tokens[i] = new Span(start, joined.append(tokens[i]).length());
    }
    this.text = joined.toString();
  }

  private static boolean merges(DetokenizationOperation operation, DetokenizationOperation side) {
    return operation == side || operation == DetokenizationOperation.MERGE_BOTH;
  }

  /** Reads a line in which whitespace and the separator end tokens. The text has no separators. */
  public static TokenSample parse(String line, String separator) {
    if (separator.isEmpty()) {
      throw new IllegalArgumentException("The separator is empty. Use one such as <SPLIT>.");
    }
    StringBuilder text = new StringBuilder(line.length());
    List<Span> tokens = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); ) {
      boolean separates = line.startsWith(separator, i);
      boolean ends = separates || i == line.length() || Chars.isWhitespace(line.charAt(i));
      if (ends && start < text.length()) {
        tokens.add(new Span(start, text.length()));
      }
      if (!separates && i < line.length()) {
        text.append(line.charAt(i));
      }
      start = ends ? text.length() : start;
      i += separates ? separator.length() : 1;
    }
    return new TokenSample(text.toString(), tokens.toArray(new Span[0]));
  }

  public String getText() {
    return text;
  }

  public Span[] getTokenSpans() {
    return tokens.clone();
  }

  /** The native format. */
  @Override
  public String toString() {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < tokens.length; i++) {
      if (i > 0) {
        line.append(tokens[i - 1].getEnd() == tokens[i].getStart() ? DEFAULT_SEPARATOR_CHARS : " ");
      }
      line.append(text, tokens[i].getStart(), tokens[i].getEnd());
    }
    return line.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TokenSample sample
        && text.equals(sample.text)
        && Arrays.equals(tokens, sample.tokens);
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + Arrays.hashCode(tokens);
  }
}
