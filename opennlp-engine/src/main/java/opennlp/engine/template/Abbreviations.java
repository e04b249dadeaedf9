package opennlp.engine.template;

import opennlp.engine.hash.WordSet;
import opennlp.engine.text.Chars;
import opennlp.tools.dictionary.Dictionary;
import org.jspecify.annotations.Nullable;

/** Tells the words that own their full stop: listed ones, and those that show it by their form. */
public final class Abbreviations {
  private static final int LONGEST_DOTTED = 16;

  private final WordSet listed;

  public Abbreviations(@Nullable Dictionary dictionary) {
    listed = WordSet.of(dictionary);
  }

  /** The end of the longest abbreviation that starts at an index, or else that index. */
  public int end(String text, int start) {
    int end = dottedEnd(text, start);
    for (int to = Math.min(text.length(), start + listed.longest()); to > end; to--) {
      if (text.charAt(to - 1) == '.' && listed.contains(text, start, to)) {
        return to;
      }
    }
    return end;
  }

  /** Two or more single letters, each with a full stop: {@code U.S.A.}, {@code p.m.} */
  private static int dottedEnd(String text, int start) {
    int end = start;
    while (end + 1 < text.length()
        && end - start < LONGEST_DOTTED
        && text.charAt(end + 1) == '.'
        && Character.isLetter(text.charAt(end))) {
      end += 2;
    }
    return end - start > 2 ? end : start;
  }

  /**
   * Whether a range is an abbreviation only because of what follows: an initial before more text,
   * or {@code No.} before a number. {@code I.} is more often a pronoun or a numeral.
   */
  public static boolean leadsOn(String text, int from, int to) {
    if (to - from > 3 || to - from < 2 || text.charAt(to - 1) != '.') {
      return false;
    }
    int next = Chars.skipWhitespace(text, to, text.length());
    if (next == text.length()) {
      return false;
    }
    return to - from == 2
        ? Character.isUpperCase(text.charAt(from)) && text.charAt(from) != 'I'
        : text.regionMatches(true, from, "no", 0, 2) && Character.isDigit(text.charAt(next));
  }
}
