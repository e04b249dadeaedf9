package opennlp.tools.sentdetect;

import java.util.Arrays;

/** Visits, from left to right, the characters of a text that may end a sentence. */
final class EndCharacters {
  private final String text;
  private final String characters;

  /** Where each character occurs next. One search per character lets indexOf use vectors. */
  private final int[] upcoming;

  EndCharacters(String text, String characters) {
    this.text = text;
    this.characters = characters;
    upcoming = new int[characters.length()];
    Arrays.fill(upcoming, -1);
  }

  /** The first one at or after {@code from}, else the text's length. No call may go back. */
  int next(int from) {
    int first = text.length();
    for (int i = 0; i < upcoming.length; i++) {
      if (upcoming[i] < from) {
        int found = text.indexOf(characters.charAt(i), from);
        upcoming[i] = found < 0 ? text.length() : found;
      }
      first = Math.min(first, upcoming[i]);
    }
    return first;
  }
}
