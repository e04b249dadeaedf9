package opennlp.tools.util.normalizer;

/** A set of ASCII characters: the character class of a regular expression. */
final class AsciiSet {
  static final String DIGITS = "0123456789";
  static final String ALPHANUMERIC =
      DIGITS + "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  static final AsciiSet WHITESPACE = new AsciiSet(" \t\n\u000B\f\r");

  /** 1 for members. DEL is in no set, and stands for all characters after it. */
  private final byte[] members = new byte[128];

  AsciiSet(String characters) {
    for (int i = 0; i < characters.length(); i++) {
      members[characters.charAt(i)] = 1;
    }
  }

  /** Lower case for ASCII letters alone, as {@code (?i)} compares. */
  static int fold(int c) {
    return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
  }

  boolean isAt(Draft text, int index) {
    return bit(text.chars[index]) != 0;
  }

  /** The first index from {@code from} on that has a member, else the length. */
  int find(Draft text, int from) {
    char[] chars = text.chars;
    for (int i = from; i < text.length; i++) {
      if (bit(chars[i]) != 0) {
        return i;
      }
    }
    return text.length;
  }

  /** The first index from {@code from} on that has no member. */
  int skip(Draft text, int from) {
    int i = from;
    while (isAt(text, i)) {
      i++;
    }
    return i;
  }

  /** 1 for a member, else 0, so that tests of several characters can share one branch. */
  int bit(char c) {
    return members[Math.min(c, 127)];
  }
}
