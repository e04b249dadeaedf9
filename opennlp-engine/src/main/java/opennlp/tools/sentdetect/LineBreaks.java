package opennlp.tools.sentdetect;

import opennlp.engine.text.Chars;

/** Which line breaks end a sentence, whatever the model says. */
public enum LineBreaks {
  /** None: a line break is whitespace like any other. */
  NONE(Integer.MAX_VALUE),
  /** A blank line or a paragraph separator, as in text that is wrapped to a width. */
  BLANK_LINE(2),
  /** Every line break. */
  EVERY(1);

  private final int needed;

  LineBreaks(int needed) {
    this.needed = needed;
  }

  /** The end of the block that starts at {@code from}: no sentence reaches beyond it. */
  int endOfBlock(String text, int from) {
    if (this == NONE) {
      return text.length();
    }
    for (int i = from; i < text.length(); i++) {
      if (linesEndedAt(text, i) > 0) {
        int end = Chars.skipWhitespace(text, i, text.length());
        int lines = 0;
        for (; i < end; i++) {
          lines += linesEndedAt(text, i);
        }
        if (lines >= needed) {
          return end;
        }
      }
    }
    return text.length();
  }

  private static int linesEndedAt(String text, int index) {
    char c = text.charAt(index);
    if (c > '\r' && c < '\u2028') {
      return 0;
    }
    return switch (c) {
      case '\n', '\u2028' -> 1;
      case '\r' -> text.startsWith("\n", index + 1) ? 0 : 1;
      case '\u2029' -> 2;
      default -> 0;
    };
  }
}
