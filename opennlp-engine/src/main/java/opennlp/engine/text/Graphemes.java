package opennlp.engine.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks the grapheme clusters of a range of text: what a reader sees as single characters. */
public final class Graphemes {
  private static final Pattern CLUSTER = Pattern.compile("\\X");

  /** No two characters below this one form a cluster, but for CR LF, which is whitespace. */
  private static final char FIRST_COMBINING = '\u0300';

  private final String text;
  private final int end;
  private @Nullable Matcher matcher;

  public Graphemes(String text, int end) {
    this.text = text;
    this.end = end;
  }

  /** The end of the cluster that starts at {@code start}. */
  public int next(int start) {
    if (start + 1 == end
        || (text.charAt(start) < FIRST_COMBINING && text.charAt(start + 1) < FIRST_COMBINING)) {
      return start + 1;
    }
    if (matcher == null) {
      matcher = CLUSTER.matcher(text);
    }
    return matcher.region(start, end).lookingAt() ? matcher.end() : start + 1;
  }
}
