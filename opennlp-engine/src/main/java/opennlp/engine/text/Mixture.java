package opennlp.engine.text;

/**
 * Counts, in text that is read as Windows-1252, the characters that are written in UTF-8. They tell
 * a file in that encoding from a UTF-8 file with a stray byte.
 */
final class Mixture {
  /** Quotes, dashes and the like, which may well follow a letter in Windows-1252, as in ß“. */
  private static final String CLOSERS = "\u0085\u0091\u0092\u0093\u0094\u0096\u0097\u0099\u00A0«®»";

  private long characters;
  private long strays;
  private int missing;
  private int pending;
  private boolean telling;

  void add(byte next) {
    int value = next & 0xFF;
    if (missing > 0 && (value & 0xC0) == 0x80) {
      pending++;
      telling |= CLOSERS.indexOf(value) < 0;
      if (--missing == 0) {
        characters += telling ? 1 : 0;
        pending = 0;
      }
      return;
    }
    strays += pending;
    missing = value < 0xC2 || value > 0xF4 ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
    pending = missing > 0 ? 1 : 0;
    strays += value >= 0x80 && missing == 0 ? 1 : 0;
    // Â, Ã and â hardly end a word, and in UTF-8 they start Western letters and punctuation.
    telling = value == 0xC2 || value == 0xC3 || value == 0xE2;
  }

  boolean hasUtf8() {
    return characters > 0;
  }

  boolean isMostlyUtf8() {
    return characters > 0 && characters >= strays;
  }
}
