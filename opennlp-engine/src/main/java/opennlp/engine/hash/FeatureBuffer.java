package opennlp.engine.hash;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/**
 * Where every feature is written: {@code out.start(SUFFIX).add(word, from, to).end()}. For scoring
 * it keeps only hashes. A spelling buffer keeps the names too, for training and for users' code, so
 * that one declaration of a feature serves all three. One thread uses a buffer.
 */
public final class FeatureBuffer {
  private final int longestName;
  private final @Nullable StringBuilder spelling;
  private long[] hashes = new long[32];
  private int[] ends;
  private int size;
  private long current;
  private Part prefix = Part.NONE;
  private long prefixHash = TextHash.EMPTY;

  private FeatureBuffer(int longestName, @Nullable StringBuilder spelling) {
    this.longestName = longestName;
    this.spelling = spelling;
    this.ends = new int[spelling == null ? 0 : hashes.length];
  }

  /** A buffer for a model whose feature names have at most {@code longestName} characters. */
  public static FeatureBuffer hashing(int longestName) {
    return new FeatureBuffer(longestName, null);
  }

  public static FeatureBuffer spelling() {
    return new FeatureBuffer(Integer.MAX_VALUE, new StringBuilder());
  }

  /** Puts a prefix before every feature from now on, such as the {@code p1} of a window. */
  public void prefix(Part prefix) {
    this.prefix = prefix;
    this.prefixHash = prefix.hash();
  }

  /** Begins a feature. One that was begun and never ended is forgotten. */
  public FeatureBuffer start(Part head) {
    current = prefixHash;
    if (spelling != null) {
      spelling.setLength(startOf(size));
      spelling.append(prefix.text());
    }
    return add(head);
  }

  public FeatureBuffer add(Part part) {
    current = part.after(current);
    if (spelling != null) {
      spelling.append(part.text());
    }
    return this;
  }

  public FeatureBuffer add(char c) {
    current = TextHash.extend(current, c);
    if (spelling != null) {
      spelling.append(c);
    }
    return this;
  }

  public FeatureBuffer add(String text) {
    return add(text, 0, text.length());
  }

  public FeatureBuffer add(String text, int from, int to) {
    // A range longer than any name cannot match, and hashing it could make a scan quadratic.
    current = to - from > longestName ? ~current : TextHash.extend(current, text, from, to);
    if (spelling != null) {
      spelling.append(text, from, to);
    }
    return this;
  }

  /** Adds the parts that lie some steps from a start. */
  public FeatureBuffer addEach(Parts parts, int start, int[] steps) {
    long hash = current;
    for (int step : steps) {
      hash = parts.after(start + step, hash);
    }
    current = hash;
    for (int i = 0; spelling != null && i < steps.length; i++) {
      spelling.append(parts.text(start + steps[i]));
    }
    return this;
  }

  /** Adds the text as {@link Chars#lower} gives it. */
  public FeatureBuffer addLower(String text) {
    if (spelling != null) {
      return add(Chars.lower(text));
    }
    current = TextHash.extendLower(current, text, 0, text.length());
    return this;
  }

  /** Adds a number that is not negative, in decimal. */
  public FeatureBuffer addNumber(int number) {
    if (number >= 10) {
      addNumber(number / 10);
    }
    return add((char) ('0' + number % 10));
  }

  public void end() {
    if (size + 1 == hashes.length) {
      reserve(2 * size);
    }
    if (spelling != null) {
      ends[size] = spelling.length();
    }
    hashes[size++] = current;
  }

  /** Makes room for so many features in all. */
  public void reserve(int count) {
    if (count >= hashes.length) {
      hashes = Arrays.copyOf(hashes, count + 1);
      ends = spelling == null ? ends : Arrays.copyOf(ends, count + 1);
    }
  }

  /** Ends a feature unless it is among those seen, which it joins. Tells whether it was new. */
  public boolean endIfNew(HashIndex seen) {
    boolean fresh = seen.add(current);
    if (fresh) {
      end();
    }
    return fresh;
  }

  /** Writes each distinct substring with a length in the range after the head, shorter first. */
  public void distinctNgrams(Part head, String text, int shortest, int longest) {
    HashIndex seen = new HashIndex(Math.min(text.length(), 1 << 10));
    for (int length = shortest; length <= Math.min(longest, text.length()); length++) {
      for (int from = 0; from + length <= text.length(); from++) {
        start(head).add(text, from, from + length).endIfNew(seen);
      }
    }
  }

  /** Writes a whole feature. */
  public void emit(Part name) {
    start(name).end();
  }

  /** Writes features that a user's code has named. */
  public void emitAll(Collection<String> names) {
    for (String name : names) {
      start(Part.NONE).add(name).end();
    }
  }

  public int size() {
    return size;
  }

  public long hash(int index) {
    return hashes[index];
  }

  /** The name of a feature in a spelling buffer. */
  public String name(int index) {
    return requireNonNull(spelling).substring(startOf(index), ends[index]);
  }

  /** The names of all features in a spelling buffer. */
  public String[] names() {
    String[] names = new String[size];
    Arrays.setAll(names, this::name);
    return names;
  }

  /** Empties the buffer, and lends out its hashes in an array that has a place to spare. */
  public long[] drain() {
    size = 0;
    return hashes;
  }

  public void clear() {
    size = 0;
  }

  private int startOf(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }
}
