package opennlp.engine.text;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bounds of the run around an index: the longest stretch whose characters are all inside,
 * or all outside, a class. The latest long runs are remembered, so that a scan which asks about the
 * same few runs again and again stays linear.
 */
public final class Runs {
  private static final int SHORT_RUN = 32;
  private static final int REMEMBERED = 8;

  private final String text;
  private final IntPredicate inClass;
  private int @Nullable [] bounds;
  private int stored;

  public Runs(String text, IntPredicate inClass) {
    this.text = text;
    this.inClass = inClass;
  }

  public boolean isInClass(int index) {
    return inClass.test(text.charAt(index));
  }

  /** The first index of the run around {@code index}. */
  public int start(int index) {
    int start = scanBack(index, Math.max(0, index - SHORT_RUN));
    return index - start < SHORT_RUN ? start : boundOfLongRun(index, 0);
  }

  /** The index after the run around {@code index}. */
  public int end(int index) {
    int end = scanForward(index, Math.min(text.length(), index + SHORT_RUN));
    return end - index < SHORT_RUN ? end : boundOfLongRun(index, 1);
  }

  private int boundOfLongRun(int index, int side) {
    if (bounds == null) {
      bounds = new int[2 * REMEMBERED];
    }
    for (int slot = 0; slot < bounds.length; slot += 2) {
      if (bounds[slot] <= index && index < bounds[slot + 1]) {
        return bounds[slot + side];
      }
    }
    int slot = 2 * (stored++ % REMEMBERED);
    bounds[slot] = scanBack(index, 0);
    bounds[slot + 1] = scanForward(index, text.length());
    return bounds[slot + side];
  }

  private int scanBack(int index, int limit) {
    boolean kind = isInClass(index);
    int i = index;
    while (i > limit && isInClass(i - 1) == kind) {
      i--;
    }
    return i;
  }

  private int scanForward(int index, int limit) {
    boolean kind = isInClass(index);
    int i = index + 1;
    while (i < limit && isInClass(i) == kind) {
      i++;
    }
    return i;
  }
}
