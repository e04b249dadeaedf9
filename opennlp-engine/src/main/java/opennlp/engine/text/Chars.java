package opennlp.engine.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The character classes that stored models were trained with. None depends on the locale. */
public final class Chars {
  public static final char BYTE_ORDER_MARK = '\uFEFF';

  /** Bit c is set for each whitespace character c up to the space. */
  private static final long LOW_WHITESPACE = 0x1_F000_3E00L;

  private Chars() {}

  /** Java's whitespace, and the no-break spaces. */
  public static boolean isWhitespace(int c) {
    if (c <= ' ') {
      return (LOW_WHITESPACE >>> c & 1) != 0;
    }
    return c >= 0xA0
        && (Character.isWhitespace(c) || Character.getType(c) == Character.SPACE_SEPARATOR);
  }

  /** Where the content of a text starts: after its byte-order mark, if it has one. */
  public static int contentStart(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
  }

  /** The first index in the range that holds no whitespace, else {@code to}. */
  public static int skipWhitespace(CharSequence text, int from, int to) {
    int i = from;
    while (i < to && isWhitespace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** The first index in the range that holds whitespace, else {@code to}. */
  public static int findWhitespace(String text, int from, int to) {
    int i = from;
    while (i < to && !isWhitespace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** The end of the range once trailing whitespace is taken off. */
  public static int trimmedEnd(CharSequence text, int from, int to) {
    int i = to;
    while (i > from && isWhitespace(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  /** The pieces of a line between whitespace. */
  public static String[] split(String line) {
    List<String> pieces = new ArrayList<>();
    for (int start = skipWhitespace(line, 0, line.length()); start < line.length(); ) {
      int end = findWhitespace(line, start, line.length());
      pieces.add(line.substring(start, end));
      start = skipWhitespace(line, end, line.length());
    }
    return pieces.toArray(new String[0]);
  }

  /**
   * The columns of a line. Tabs separate them, so that one may hold a space. Without enough tabs,
   * any whitespace does if that gives just the expected number.
   */
  public static String[] columns(String line, int expected) {
    String[] columns = line.stripTrailing().split("\t", -1);
    if (columns.length >= expected) {
      Arrays.setAll(columns, i -> columns[i].strip());
      return columns;
    }
    String[] pieces = split(line);
    return pieces.length == expected ? pieces : columns;
  }

  /** Lower-cases code point by code point, without the context rules of {@link String}. */
  public static String lower(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || (c >= 'A' && c <= 'Z')) {
        return lowerCopy(text);
      }
    }
    return text;
  }

  private static String lowerCopy(String text) {
    char[] lower = text.toCharArray();
    int all = 0;
    for (int i = 0; i < lower.length; i++) {
      int c = lower[i];
      all |= c;
      // Adds 0x20 from A to Z, without a branch.
      lower[i] = (char) (c + (((('A' - 1 - c) & (c - 'Z' - 1)) >> 31) & 0x20));
    }
    for (int i = 0; all >= 0x80 && i < lower.length; ) {
      i +=
          lower[i] < 0x80
              ? 1
              : Character.toChars(Character.toLowerCase(text.codePointAt(i)), lower, i);
    }
    return new String(lower);
  }

  /** Whether the text has a character from {@code low} to {@code high}, both included. */
  public static boolean containsAny(String text, char low, char high) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= low && c <= high) {
        return true;
      }
    }
    return false;
  }

  /** The text in quotes for an error message, cut short if it is long. */
  public static String quote(String text) {
    return '"' + (text.length() <= 60 ? text : text.substring(0, 60) + "...") + '"';
  }
}
