package opennlp.tools.sentdetect;

import opennlp.engine.hash.WordSet;
import opennlp.tools.dictionary.Dictionary;
import org.jspecify.annotations.Nullable;

/** Forbids a sentence break in or after a listed abbreviation. */
final class AbbreviationVeto {
  private final WordSet abbreviations;

  AbbreviationVeto(@Nullable Dictionary dictionary) {
    abbreviations =
        dictionary == null
            ? WordSet.EMPTY
            : new WordSet(dictionary.asStringSet(), dictionary.isCaseSensitive());
  }

  /**
   * Whether an abbreviation starts a word and reaches the candidate.
   *
   * @param from the index after the last break
   */
  boolean forbids(String text, int from, int candidate) {
    int longest = abbreviations.longest();
    for (int start = Math.max(from, candidate - longest); start <= candidate; start++) {
      if (start == from && abbreviations.contains(text, start, candidate + 1)) {
        return true;
      }
      char before = text.charAt(start == from ? start : start - 1);
      if (Character.isWhitespace(before) || "'`´(".indexOf(before) >= 0) {
        for (int end = candidate; end <= Math.min(text.length(), start + longest); end++) {
          if (abbreviations.contains(text, start, end)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
