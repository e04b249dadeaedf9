package opennlp.engine.template;

import java.lang.Character.UnicodeScript;
import opennlp.engine.hash.Part;

/**
 * The token class that stored models use as a feature. Its oddities are part of those models: every
 * word in a script without Latin or Han letters is {@code jah}, and {@code B52} is {@code 2d}.
 */
public final class WordShape {
  private static final Part HIRAGANA = new Part("jah");
  private static final Part KATAKANA = new Part("jak");
  private static final Part LOWER_CASE = new Part("lc");
  private static final Part TWO_DIGITS = new Part("2d");
  private static final Part FOUR_DIGITS = new Part("4d");
  private static final Part DIGIT_LETTER = new Part("an");
  private static final Part DIGIT_DASH = new Part("dd");
  private static final Part DIGIT_SLASH = new Part("ds");
  private static final Part DIGIT_COMMA = new Part("dc");
  private static final Part DIGIT_PERIOD = new Part("dp");
  private static final Part NUMBER = new Part("num");
  private static final Part SINGLE_CAPITAL = new Part("sc");
  private static final Part ALL_CAPITALS = new Part("ac");
  private static final Part CAPITAL_PERIOD = new Part("cp");
  private static final Part INITIAL_CAPITAL = new Part("ic");
  private static final Part OTHER = new Part("other");

  // What a character is. A word has the union of its characters' traits.
  private static final int DIGIT = 1;
  private static final int LETTER = 2;
  private static final int NOT_UPPER = 4;
  private static final int NOT_LOWER = 8;
  private static final int NOT_HIRAGANA = 16;
  private static final int NOT_KATAKANA = 32;

  private static final byte[] LATIN_1_TRAITS = new byte[256];

  static {
    for (int c = 0; c < LATIN_1_TRAITS.length; c++) {
      // Of these, only letters of the Latin script and characters of the Common script exist.
      LATIN_1_TRAITS[c] = (byte) (caseTraits((char) c) | NOT_HIRAGANA | NOT_KATAKANA);
    }
  }

  private WordShape() {}

  public static Part of(String word) {
    int traits = 0;
    int digits = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      int own =
          c < LATIN_1_TRAITS.length
              ? LATIN_1_TRAITS[c]
              : caseTraits(c) | scriptTraits(word.codePointAt(i));
      traits |= own;
      digits += own & DIGIT;
    }
    if (digits > 0) {
      return withDigits(word, digits, (traits & LETTER) != 0);
    } else if ((traits & NOT_HIRAGANA) == 0) {
      return HIRAGANA;
    } else if ((traits & NOT_KATAKANA) == 0) {
      return KATAKANA;
    } else if ((traits & NOT_LOWER) == 0) {
      return LOWER_CASE;
    } else if ((traits & NOT_UPPER) == 0) {
      return word.length() == 1 ? SINGLE_CAPITAL : ALL_CAPITALS;
    } else if (isInitial(word)) {
      return CAPITAL_PERIOD;
    }
    return (caseTraits(word.charAt(0)) & NOT_UPPER) == 0 ? INITIAL_CAPITAL : OTHER;
  }

  private static Part withDigits(String word, int digits, boolean hasLetter) {
    if (digits == 2 || digits == 4) {
      return digits == 2 ? TWO_DIGITS : FOUR_DIGITS;
    } else if (hasLetter) {
      return DIGIT_LETTER;
    } else if (word.indexOf('-') >= 0) {
      return DIGIT_DASH;
    } else if (word.indexOf('/') >= 0) {
      return DIGIT_SLASH;
    } else if (word.indexOf(',') >= 0) {
      return DIGIT_COMMA;
    }
    return word.indexOf('.') >= 0 ? DIGIT_PERIOD : NUMBER;
  }

  /** A capital, a full stop, and at most one line end. */
  private static boolean isInitial(String word) {
    char first = word.charAt(0);
    if (!word.startsWith(".", 1)
        || !((first >= 'A' && first <= 'Z') || "ÄÖÜ".indexOf(first) >= 0)) {
      return false;
    }
    return switch (word.length()) {
      case 2 -> true;
      case 3 -> "\n\r\u0085\u2028\u2029".indexOf(word.charAt(2)) >= 0;
      default -> word.length() == 4 && word.endsWith("\r\n");
    };
  }

  private static int caseTraits(char c) {
    if (Character.getType(c) == Character.UPPERCASE_LETTER) {
      return LETTER | NOT_LOWER;
    }
    return NOT_UPPER
        | (Character.isLetter(c) ? LETTER : NOT_LOWER)
        | (Character.isDigit(c) ? DIGIT : 0);
  }

  private static int scriptTraits(int codePoint) {
    return switch (UnicodeScript.of(codePoint)) {
      case LATIN -> NOT_HIRAGANA | NOT_KATAKANA;
      case HAN -> NOT_HIRAGANA | NOT_KATAKANA | NOT_LOWER;
      case HIRAGANA -> NOT_KATAKANA | NOT_LOWER;
      case KATAKANA -> NOT_HIRAGANA | NOT_LOWER;
      case COMMON -> "・ー〜".indexOf(codePoint) >= 0 ? 0 : NOT_HIRAGANA | NOT_KATAKANA;
      default -> 0;
    };
  }
}
