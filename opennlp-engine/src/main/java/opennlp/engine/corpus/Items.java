package opennlp.engine.corpus;

import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/** Walks over the pieces of a line between whitespace, and knows where each stands. */
public final class Items {
  private final String line;
  private int start;
  private int end;

  public Items(String line) {
    this.line = line;
  }

  /** The next item, or null after the last. */
  public @Nullable String next() {
    start = Chars.skipWhitespace(line, end, line.length());
    end = Chars.findWhitespace(line, start, line.length());
    return start == end ? null : line.substring(start, end);
  }

  /** The index in the line of the current item. */
  public int start() {
    return start;
  }

  /** Words for a place in the line. Columns count code points, from 1. */
  public String at(int index) {
    return " at column " + (line.codePointCount(0, index) + 1);
  }
}
