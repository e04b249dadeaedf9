package opennlp.tools.lemmatizer;

import java.util.Locale;
import opennlp.engine.text.Chars;

/**
 * The outcomes of a lemmatizer: the edits that turn a word into its lemma, both in lower case, with
 * positions counted from the end. {@code R2iyD1eD0s} turns {@code studies} into {@code study}.
 *
 * <pre>
 * R n x y   replace x at n by y      I n y   insert y at n      D n x   delete x at n
 * </pre>
 */
final class EditScript {
  static final String UNCHANGED = "O";
  private static final String EMPTY = "_";

  /** The table of distances takes the product of the two lengths. */
  private static final long MAX_CELLS = 1 << 24;

  private EditScript() {}

  static String encode(String word, String lemma) {
    String from = reversed(word).toString();
    String to = reversed(lemma).toString();
    if (from.equals(to)) {
      return UNCHANGED;
    }
    if (from.isEmpty() || to.isEmpty()) {
      return EMPTY;
    }
    if ((long) from.length() * to.length() > MAX_CELLS) {
      throw new IllegalArgumentException(
          "The word "
              + Chars.quote(word)
              + " and its lemma are too long to compare: the product of their lengths may be "
              + MAX_CELLS
              + " at most. Make the word its own lemma.");
    }
    return walk(distances(from, to), from, to);
  }

  private static int[][] distances(String from, String to) {
    int[][] distance = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          distance[i][j] = i + j;
        } else {
          int replaced = distance[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
          distance[i][j] = Math.min(replaced, 1 + Math.min(distance[i - 1][j], distance[i][j - 1]));
        }
      }
    }
    return distance;
  }

  /** The order of the moves is part of the format: stored models hold the scripts that it gives. */
  private static String walk(int[][] distance, String from, String to) {
    StringBuilder script = new StringBuilder();
    int i = from.length();
    int j = to.length();
    while (distance[i][j] > 0) {
      int here = distance[i][j];
      if (i > 0 && j > 0 && distance[i - 1][j - 1] < here) {
        script.append('R').append(--i).append(from.charAt(i)).append(to.charAt(--j));
      } else if (j > 0 && distance[i][j - 1] < here) {
        script.append('I').append(i).append(to.charAt(--j));
      } else if (i > 0 && distance[i - 1][j] < here) {
        script.append('D').append(--i).append(from.charAt(i));
      } else {
        // No neighbour is smaller, so the characters match.
        i--;
        j--;
      }
    }
    return script.toString();
  }

  /** The lemma; the word in lower case if the script does not fit it. */
  static String decode(String word, String script) {
    SuffixScript rich = SuffixScript.parse(script);
    if (rich != null) {
      return word.isEmpty() ? EMPTY : rich.apply(word);
    }
    String lemma = word.toLowerCase(Locale.ROOT);
    if (!script.equals(UNCHANGED)) {
      StringBuilder letters = new StringBuilder(lemma).reverse();
      lemma = apply(script, letters) ? letters.reverse().toString() : lemma;
    }
    return lemma.isEmpty() ? EMPTY : lemma;
  }

  /** A position is read as one digit, though it may be written with more: answers depend on it. */
  private static boolean apply(String script, StringBuilder letters) {
    for (int at = 0; at < script.length(); ) {
      char operation = script.charAt(at);
      int size = operation == 'R' ? 4 : operation == 'I' || operation == 'D' ? 3 : 1;
      if (size > 1) {
        int index = at + size <= script.length() ? Character.digit(script.charAt(at + 1), 10) : -1;
        if (index < 0 || index >= letters.length() + (operation == 'I' ? 1 : 0)) {
          return false;
        }
        if (operation == 'I') {
          letters.insert(index, script.charAt(at + 2));
        } else if (operation == 'D') {
          letters.deleteCharAt(index);
        } else if (letters.charAt(index) == script.charAt(at + 2)) {
          letters.setCharAt(index, script.charAt(at + 3));
        }
      }
      at += size;
    }
    return true;
  }

  private static StringBuilder reversed(String word) {
    return new StringBuilder(word.toLowerCase(Locale.ROOT)).reverse();
  }
}
