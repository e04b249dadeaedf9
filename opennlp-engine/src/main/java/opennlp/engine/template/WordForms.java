package opennlp.engine.template;

import java.text.Normalizer;
import java.util.function.Function;
import java.util.stream.Stream;
import opennlp.engine.hash.Part;
import opennlp.engine.text.Chars;

/** What our own feature sets read of a word. They work for any script. */
public record WordForms(Part plain, Part folded, Part shape, Part suffix) {
  /** The forms of each token: an analysis for {@link Sentence#analysed}. */
  public static final Function<String[], WordForms[]> OF_ALL = WordForms::ofAll;

  private static final int SUFFIX_LENGTH = 3;

  private static WordForms[] ofAll(String[] tokens) {
    return Stream.of(tokens).map(WordForms::of).toArray(WordForms[]::new);
  }

  private static WordForms of(String word) {
    String plain = plain(word);
    String folded = folded(plain);
    return new WordForms(
        new Part(plain),
        new Part(folded),
        new Part(shape(plain, 1)),
        new Part(folded.substring(suffixStart(folded, SUFFIX_LENGTH))));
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

  /** A {@link #plain} word in lower case, with 0 for each digit. */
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

  /**
   * The class of each character, with runs cut to a length: {@code McCoy-2} gives {@code XxXx-0}
   * for 1.
   */
  public static String shape(String word, int longestRun) {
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
