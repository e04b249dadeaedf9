package opennlp.tools.util.normalizer;

import org.jspecify.annotations.Nullable;

/** Replaces ranges of a text from left to right. It copies nothing unless there is one. */
final class Rewrite {
  private final String text;
  private @Nullable StringBuilder result;
  private int done;

  Rewrite(String text) {
    this.text = text;
  }

  /** The end of the last replaced range. */
  int done() {
    return done;
  }

  /** Drops a range, and returns where to append what stands for it. */
  StringBuilder replace(int from, int to) {
    if (result == null) {
      result = new StringBuilder(text.length());
    }
    result.append(text.substring(done, from));
    done = to;
    return result;
  }

  /** Replaces a range by a space, and returns its end. */
  int blank(int from, int to) {
    replace(from, to).append(' ');
    return to;
  }

  String result() {
    return result == null ? text : result.append(text.substring(done)).toString();
  }
}
