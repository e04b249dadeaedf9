package opennlp.engine.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds web and e-mail addresses in a run of text without whitespace. */
public final class Addresses {
  /** The look-behinds let each run of letters be tried once, which keeps the search linear. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}])(?<web>(?:[a-z]{2,10}://|www\\.|mailto:)"
              + "[\\p{L}\\p{N}/\\[][\\p{L}\\p{M}\\p{N}!-~&&[^<>\"]]*+)"
              + "|(?<![\\p{L}\\p{N}_.%+-])[\\p{L}\\p{N}_][\\p{L}\\p{N}_.%+-]*+"
              + "@[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*+",
          Pattern.CASE_INSENSITIVE);

  private static final String TRAILING = ".,;:!?'*";

  /** The range of an address. */
  public record Range(int start, int end) {}

  private Addresses() {}

  /** The addresses, without the punctuation of the sentence around them. */
  public static List<Range> in(String chunk) {
    if (chunk.length() < 5 || !mayHoldOne(chunk)) {
      return List.of();
    }
    List<Range> found = new ArrayList<>();
    for (Matcher match = ADDRESS.matcher(chunk); match.find(); ) {
      found.add(new Range(match.start(), end(chunk, match)));
    }
    return found;
  }

  private static boolean mayHoldOne(String chunk) {
    return chunk.indexOf('@') > 0
        || chunk.indexOf(':') > 0
        || chunk.contains("ww.")
        || chunk.contains("WW.");
  }

  /** An address stops at a bracket that it did not open. */
  private static int end(String chunk, MatchResult match) {
    int end = match.start();
    for (int depth = 0; end < match.end(); end++) {
      char c = chunk.charAt(end);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0) {
        break;
      }
    }
    while (TRAILING.indexOf(chunk.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }
}
