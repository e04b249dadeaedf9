package opennlp.tools.entitylinker;

import java.text.Normalizer;
import opennlp.engine.text.Chars;

/** The form in which names are compared: their letters and digits, without case or accents. */
final class NameKey {
  private NameKey() {}

  static String of(String name) {
    boolean ascii = !Chars.containsAny(name, '\u0080', Character.MAX_VALUE);
    String text = ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKD);
    StringBuilder key = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (Character.isLetterOrDigit(c) || isVowelSign(c)) {
        append(Character.toLowerCase(c), key);
      }
    }
    return key.toString();
  }

  /** The marks after the block of accents tell words apart, as in Devanagari or kana. */
  private static boolean isVowelSign(int c) {
    int type = Character.getType(c);
    return c > 0x036F
        && (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK);
  }

  /** Spells out the letters that Unicode does not take apart, and drops those for apostrophes. */
  private static void append(int letter, StringBuilder key) {
    switch (letter) {
      case 'ß' -> key.append("ss");
      case 'æ' -> key.append("ae");
      case 'œ' -> key.append("oe");
      case 'þ' -> key.append("th");
      case 'ø' -> key.append('o');
      case 'ł' -> key.append('l');
      case 'đ', 'ð' -> key.append('d');
      case 'ı' -> key.append('i');
      case 'ς' -> key.append('σ');
      case 'ʻ', 'ʼ' -> {}
      default -> key.appendCodePoint(letter);
    }
  }
}
