package opennlp.engine.linear;

import opennlp.engine.hash.BitsMemo;
import opennlp.engine.hash.TextHash;

/**
 * Finds the rows of a text's n-grams of up to three characters with one look-up per character. A
 * small cache holds, for three characters, what their three prefixes are in the model:
 *
 * <pre>
 * bit 63 set | 21 bits for abc | 21 bits for ab | 21 bits for a
 * </pre>
 *
 * Each is 0 if the model has no such feature, all ones if the weights must be asked, and else the
 * number of its dense row plus 1. Threads share one of these.
 */
public final class NgramRows {
  public static final int LONGEST = 3;

  private static final int BITS = 21;
  private static final int ASK = (1 << BITS) - 1;
  private static final int BLOCK = 128;

  private final Weights weights;
  private final BitsMemo known = new BitsMemo(15);

  public NgramRows(LinearModel classifier) {
    weights = classifier.weights();
  }

  /** Adds the substrings with a length in the range, which ends at {@link #LONGEST} or before. */
  public void addTo(DistinctSum sum, String text, int shortest, int longest) {
    long[] codes = new long[Math.min(BLOCK, text.length())];
    long[] rows = new long[LONGEST * codes.length + 1];
    for (int from = 0; from < text.length(); from += BLOCK) {
      int size = Math.min(BLOCK, text.length() - from);
      for (int i = 0; i < size; i++) {
        codes[i] = codesAt(text, from + i);
      }
      int count = 0;
      for (int length = shortest; length <= longest; length++) {
        for (int i = 0; i < size; i++) {
          long code = codes[i] >>> (BITS * (length - 1)) & ASK;
          rows[count++] = code == ASK ? rowOf(text, from + i, length) : -code;
        }
      }
      sum.add(rows, count);
    }
  }

  private long codesAt(String text, int start) {
    int length = Math.min(LONGEST, text.length() - start);
    long packed = length;
    for (int i = 0; i < length; i++) {
      packed = packed << Character.SIZE | text.charAt(start + i);
    }
    long key = TextHash.mix(0, packed);
    long codes = known.get(key);
    if (codes == BitsMemo.MISSING) {
      codes = Long.MIN_VALUE;
      for (int i = 0; i < length; i++) {
        long row = rowOf(text, start, i + 1);
        codes |= (row > 0 ? ASK : Math.min(-row, ASK)) << (BITS * i);
      }
      known.put(key, codes);
    }
    return codes;
  }

  private long rowOf(String text, int start, int length) {
    return weights.rowOf(TextHash.extend(TextHash.EMPTY, text, start, start + length));
  }
}
