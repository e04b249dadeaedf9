package opennlp.tools.util.normalizer;

import java.util.Arrays;

/**
 * A text that our normalizers rewrite in place, one after the other. A pass replaces ranges from
 * left to right by something no longer, and then calls {@link #endPass}.
 */
final class Draft {
  /** Room after the text, filled with U+0000, so that a scan may look a little past the end. */
  private static final int PADDING = 8;

  final char[] chars;
  int length;

  /** What the pass has finished: it has read up to {@code done}, and written up to {@code kept}. */
  private int done;

  private int kept;

  Draft(String text) {
    length = text.length();
    chars = new char[length + PADDING];
    text.getChars(0, length, chars, 0);
  }

  /**
   * The end of the last replaced range. Only from there on is the text still as the pass found it.
   */
  int done() {
    return done;
  }

  /** Replaces a range, and returns its end. */
  int replace(int from, int to, String replacement) {
    System.arraycopy(chars, done, chars, kept, from - done);
    kept += from - done;
    replacement.getChars(0, replacement.length(), chars, kept);
    kept += replacement.length();
    done = to;
    return to;
  }

  /** Replaces a range by a space, and returns its end. */
  int blank(int from, int to) {
    return replace(from, to, " ");
  }

  void endPass() {
    if (kept < done) {
      replace(length, length, "");
      length = kept;
      Arrays.fill(chars, length, length + PADDING, '\0');
    }
    done = 0;
    kept = 0;
  }

  /** Whether some ASCII text stands at an index. */
  boolean has(String text, int index) {
    for (int i = 0; i < text.length(); i++) {
      if (chars[index + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  int codePointAt(int index) {
    return Character.codePointAt(chars, index);
  }

  @Override
  public String toString() {
    return new String(chars, 0, length);
  }
}
