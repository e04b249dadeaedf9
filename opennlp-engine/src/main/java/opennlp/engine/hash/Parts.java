package opennlp.engine.hash;

import java.util.function.IntFunction;

/**
 * Many {@link Part}s in one flat array, for text that is hashed anew in each sentence. Each is
 * written with a space after it.
 */
public final class Parts {
  private static final char SEPARATOR = ' ';

  /** Per part, its sum and its power: see {@link TextHash}. */
  private final long[] numbers;

  private final IntFunction<String> texts;

  /**
   * Makes some empty parts.
   *
   * @param texts gives the text of a part again, for a buffer that spells
   */
  public Parts(int count, IntFunction<String> texts) {
    numbers = new long[2 * count];
    this.texts = texts;
    for (int i = 0; i < count; i++) {
      set(i, "");
    }
  }

  public void set(int index, String text) {
    long sum = 0;
    long power = TextHash.BASE;
    for (int i = 0; i < text.length(); i++) {
      sum = TextHash.extend(sum, text.charAt(i));
      power *= TextHash.BASE;
    }
    numbers[2 * index] = TextHash.extend(sum, SEPARATOR);
    numbers[2 * index + 1] = power;
  }

  long after(int index, long hash) {
    return hash * numbers[2 * index + 1] + numbers[2 * index];
  }

  String text(int index) {
    return texts.apply(index) + SEPARATOR;
  }
}
