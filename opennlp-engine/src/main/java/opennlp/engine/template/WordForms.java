package opennlp.engine.template;

import java.text.Normalizer;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/**
 * What our own feature sets read of a word. They work for any script. An instance derives each form
 * once, for one thread.
 */
public final class WordForms {
  private final String word;
  private final String plain;
  private @Nullable String folded;
  private @Nullable String shape;
  private @Nullable String key;

  public WordForms(String word) {
    this.word = word;
    plain = plain(word);
  }

  public String word() {
    return word;
  }

  public String plain() {
    return plain;
  }

  /** The word with composed accents, and with ASCII for typographic quotes, dashes and ellipses. */
  public static String plain(String word) {
    if (!Chars.containsAny(word, '\u0300', Character.MAX_VALUE)) {
      return word;
    }
    StringBuilder plain = new StringBuilder(Normalizer.normalize(word, Normalizer.Form.NFC));
    for (int i = 0; i < plain.length(); i++) {
      int typographic = "‘’ʼ“”„‐‑–—".indexOf(plain.charAt(i));
      if (typographic >= 0) {
        plain.setCharAt(i, "'''\"\"\"----".charAt(typographic));
      }
    }
    return plain.toString().replace("…", "...");
  }

  public String folded() {
    if (folded == null) {
      folded = folded(plain);
    }
    return folded;
  }

  /** A plain word in lower case, with 0 for each digit. */
  public static String folded(String plain) {
    String lower = Chars.lower(plain);
    if (!Chars.containsAny(lower, '1', '9')) {
      return lower;
    }
    char[] chars = lower.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] > '0' && chars[i] <= '9' ? '0' : chars[i];
    }
    return new String(chars);
  }

  /** What a lexicon lists the word under: its plain lower case, without accents. */
  public String key() {
    if (key == null) {
      key = withoutAccents(Chars.lower(plain));
    }
    return key;
  }

  private static String withoutAccents(String word) {
    if (!Chars.containsAny(word, '\u00c0', Character.MAX_VALUE)) {
      return word;
    }
    StringBuilder bare = new StringBuilder();
    for (char c : Normalizer.normalize(word, Normalizer.Form.NFD).toCharArray()) {
      if (c < '\u0300' || c > '\u036f') {
        bare.append(c);
      }
    }
    return bare.toString();
  }

  /** The shape with runs of one. */
  public String shape() {
    if (shape == null) {
      shape = shape(plain, 1);
    }
    return shape;
  }

  /**
   * The class of each character, with runs cut to a length: {@code McCoy-2} gives {@code XxXx-0}
   * for 1.
   */
  public static String shape(String word, int longestRun) {
    // The shapes of most words need no new string.
    if (longestRun == 1 && !word.isEmpty() && isLowerAscii(word, 1)) {
      char first = word.charAt(0);
      if (first >= 'a' && first <= 'z') {
        return "x";
      } else if (first >= 'A' && first <= 'Z') {
        return word.length() == 1 ? "X" : "Xx";
      }
    }
    StringBuilder shape = new StringBuilder();
    int run = 0;
    char last = 0;
    for (int i = 0; i < word.length(); i += Character.charCount(word.codePointAt(i))) {
      char kind = kindOf(word.codePointAt(i));
      if (kind != 0) {
        run = kind == last ? run + 1 : 1;
        last = kind;
        if (run <= longestRun) {
          shape.append(kind);
        }
      }
    }
    return shape.toString();
  }

  private static boolean isLowerAscii(String word, int from) {
    for (int i = from; i < word.length(); i++) {
      if (word.charAt(i) < 'a' || word.charAt(i) > 'z') {
        return false;
      }
    }
    return true;
  }

  /** 0 for what only modifies the character before it. */
  private static char kindOf(int c) {
    return switch (Character.getType(c)) {
      case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> 'X';
      case Character.LOWERCASE_LETTER -> 'x';
      case Character.OTHER_LETTER, Character.MODIFIER_LETTER -> 'l';
      case Character.DECIMAL_DIGIT_NUMBER, Character.LETTER_NUMBER, Character.OTHER_NUMBER -> '0';
      case Character.CURRENCY_SYMBOL -> '$';
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT ->
          0;
      default -> c < 0x80 ? (char) c : 's';
    };
  }

  /** Where the last so many code points start. */
  public static int suffixStart(String word, int codePoints) {
    int start = word.length();
    for (int i = 0; i < codePoints && start > 0; i++) {
      start -= Character.charCount(word.codePointBefore(start));
    }
    return start;
  }
}
