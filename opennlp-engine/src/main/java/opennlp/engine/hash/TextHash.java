package opennlp.engine.hash;

import java.util.concurrent.ThreadLocalRandom;
import opennlp.engine.text.Chars;

/**
 * The hash that stands for a feature's name. It is a polynomial in the characters, so the hash of a
 * concatenation follows from those of its parts: {@code hash(a + b) = hash(a) * power(b) + sum(b)}.
 * Two names with one hash would count as one feature; by chance, that is one pair in 2^64.
 */
public final class TextHash {
  /** The hash of the empty text. It is not zero, so that leading U+0000 count. */
  public static final long EMPTY = 0x2545_F491_4F6C_DD1DL;

  public static final long BASE = 0x9E37_79B9_7F4A_7C15L;

  private static final long SECRET = ThreadLocalRandom.current().nextLong();

  private TextHash() {}

  public static long of(String text) {
    return extend(EMPTY, text, 0, text.length());
  }

  /**
   * The key under which caches keep what follows from some text. It starts from a secret of this
   * process, so that nobody can write a word that takes over the cached result of another.
   */
  public static long key(String text, int from, int to) {
    long key = SECRET;
    for (int i = from; i < to; i++) {
      key = mix(key, text.charAt(i));
    }
    return key;
  }

  public static long key(String text) {
    return key(text, 0, text.length());
  }

  /** The key of a text together with a number, or with another key. */
  public static long mix(long key, long more) {
    long product = (key ^ more) * BASE;
    return product ^ (product >>> 32);
  }

  public static long extend(long hash, int c) {
    return hash * BASE + c;
  }

  public static long extend(long hash, String text, int from, int to) {
    long extended = hash;
    for (int i = from; i < to; i++) {
      extended = extended * BASE + text.charAt(i);
    }
    return extended;
  }

  /** Extends by the range as {@link Chars#lower} would give it. */
  public static long extendLower(long hash, String text, int from, int to) {
    long extended = hash;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (Character.isHighSurrogate(c)
          && i + 1 < to
          && Character.isLowSurrogate(text.charAt(i + 1))) {
        int lower = Character.toLowerCase(text.codePointAt(i++));
        extended =
            extend(extend(extended, Character.highSurrogate(lower)), Character.lowSurrogate(lower));
      } else {
        extended = extend(extended, Character.toLowerCase(c));
      }
    }
    return extended;
  }
}
