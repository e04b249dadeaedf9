package opennlp.tools.util.normalizer;

/** A set of ASCII characters: the character class of a regular expression. */
final class AsciiSet {
  static final String DIGITS = "0123456789";
  static final String ALPHANUMERIC =
      DIGITS + "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  static final AsciiSet WHITESPACE = new AsciiSet(" \t\n\u000B\f\r");

  private final boolean[] members = new boolean[128];

  AsciiSet(String characters) {
    for (int i = 0; i < characters.length(); i++) {
      members[characters.charAt(i)] = true;
    }
  }

  /** Lower case for ASCII letters alone, as {@code (?i)} compares. */
  static int fold(int c) {
    return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
  }

  /** Whether the text has a member at the index, which may be its length or more. */
  boolean isAt(String text, int index) {
    return index < text.length() && has(text.charAt(index));
  }

  /** The first index from {@code from} on that has a member, else the length. */
  int find(String text, int from) {
    int i = from;
    while (i < text.length() && !has(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** The first index from {@code from} on that has no member. */
  int skip(String text, int from) {
    int i = from;
    while (isAt(text, i)) {
      i++;
    }
    return i;
  }

  private boolean has(char c) {
    return c < 128 && members[c];
  }
}
