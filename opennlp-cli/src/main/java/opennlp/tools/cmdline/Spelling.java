package opennlp.tools.cmdline;

import static java.util.Comparator.comparingInt;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds the names that a user may have meant. */
final class Spelling {
  private static final int MOST = 3;

  private Spelling() {}

  /** Returns a line end and a question, or nothing if no name is close. */
  static String suggest(String typed, Collection<String> names) {
    int best = names.stream().mapToInt(name -> distance(typed, name)).min().orElse(0);
    boolean isSlip = best <= Math.max(1, typed.length() / 4);
    List<String> close =
        names.stream()
            .filter(name -> isSlip ? distance(typed, name) == best : isPart(typed, name))
            .sorted(comparingInt(String::length).thenComparing(String::compareTo))
            .limit(MOST)
            .toList();
    return close.isEmpty() ? "" : "\nDid you mean " + String.join(" or ", close) + "?";
  }

  private static boolean isPart(String typed, String name) {
    return typed.length() > 3
        && (fold(name).contains(fold(typed)) || fold(typed).startsWith(fold(name)));
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** Counts the insertions, deletions, replacements and swaps of neighbours, ignoring case. */
  private static int distance(String typed, String name) {
    String a = fold(typed);
    String b = fold(name);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
