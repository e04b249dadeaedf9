package opennlp.tools.sentdetect;

import opennlp.engine.template.Abbreviations;
import opennlp.engine.template.WordForms;
import opennlp.engine.text.Addresses;

/**
 * What {@link Gaps} reads of a run of text between whitespace.
 *
 * @param word in lower case, with 0 for each digit, and without the punctuation around it
 * @param head the punctuation before the word
 * @param tail the punctuation after it; all of a chunk that has no word
 * @param kind the shape of the word, or what else it is
 */
record Chunk(String word, String head, String tail, String kind) {
  static final String ABBREVIATION = "abbreviation";
  static final String OPENER = "opener";
  static final Chunk NONE = new Chunk("", "", "", "none");

  private static final int LONGEST_MARKS = 3;
  private static final int LONGEST_SHAPE = 7;

  static Chunk of(String text, int from, int to, Gaps.Generator lists) {
    String plain = WordForms.plain(text.substring(from, to));
    int start = 0;
    int end = plain.length();
    while (end > 0 && !Character.isLetterOrDigit(plain.charAt(end - 1))) {
      end--;
    }
    while (start < end && !Character.isLetterOrDigit(plain.charAt(start))) {
      start++;
    }
    String word = plain.substring(start, end);
    String kind;
    if (lists.abbreviations().end(plain, start) > end
        || lists.closers().end(plain, start) > end
        || Abbreviations.leadsOn(text, Math.min(from + start, to), to)) {
      kind = ABBREVIATION;
    } else if (lists.openers().contains(word, 0, beforeApostrophe(word))) {
      kind = OPENER;
    } else if (!Addresses.in(word).isEmpty()) {
      kind = word.indexOf('@') < 0 ? "web" : "mail";
    } else {
      String shape = WordForms.shape(word, 1);
      kind = shape.substring(0, Math.min(shape.length(), LONGEST_SHAPE));
    }
    return new Chunk(
        WordForms.folded(word), marks(plain, 0, start), marks(plain, end, plain.length()), kind);
  }

  private static int beforeApostrophe(String word) {
    int apostrophe = word.indexOf('\'');
    return apostrophe < 0 ? word.length() : apostrophe;
  }

  private static String marks(String text, int from, int to) {
    String shape = from == to ? "" : WordForms.shape(text.substring(from, to), 2);
    return shape.substring(Math.max(0, shape.length() - LONGEST_MARKS));
  }

  /** Whether the tail has a full stop, question mark or exclamation mark. */
  boolean hasStop() {
    return tail.indexOf('.') >= 0 || tail.indexOf('?') >= 0 || tail.indexOf('!') >= 0;
  }
}
