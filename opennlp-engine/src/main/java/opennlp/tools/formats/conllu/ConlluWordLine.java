package opennlp.tools.formats.conllu;

import java.util.List;
import java.util.StringJoiner;
import opennlp.engine.corpus.Columns;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;

/** The ten columns of a token. An underscore stands for no value. */
public final class ConlluWordLine {
  private static final Columns COLUMNS =
      new Columns("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");
  private static final int LEMMA = 2;
  private static final int FEATS = 5;

  private final String[] values;
  private final int first;
  private final int last;
  private final List<ConlluWordLine> parts;

  private ConlluWordLine(String[] values, int first, int last, List<ConlluWordLine> parts) {
    this.parts = parts;
    this.values = values;
    this.first = first;
    this.last = last;
  }

  static ConlluWordLine parse(String line) throws InvalidFormatException {
    String[] values = COLUMNS.parse(line);
    String id = values[0];
    int mark = Math.max(id.indexOf('-'), id.indexOf('.'));
    int first = number(id, 0, mark < 0 ? id.length() : mark);
    int last = mark < 0 ? first : number(id, mark + 1, id.length());
    boolean emptyNode = mark >= 0 && id.charAt(mark) == '.';
    if (first < 0 || last < (emptyNode ? 1 : first)) {
      throw new InvalidFormatException(
          Chars.quote(id)
              + " in the first column is no ID. Write a whole number, a range such as 1-2 or an"
              + " empty node such as 3.1, or start a comment with #.");
    }
    return new ConlluWordLine(values, first, last, List.of());
  }

  /** The number that a range of digits spells; -1 if it is none. */
  private static int number(String id, int from, int to) {
    for (int i = from; i < to; i++) {
      if (id.charAt(i) < '0' || id.charAt(i) > '9') {
        return -1;
      }
    }
    return from == to || to - from > 9 ? -1 : Integer.parseInt(id, from, to, 10);
  }

  /** Whether this is the first token of a sentence, although a word comes before it. */
  boolean restartsAfter(ConlluWordLine previous) {
    return first == 1 && !isEmptyNode() && previous.first >= 1 && !previous.covers(this);
  }

  boolean isEmptyNode() {
    return getId().indexOf('.') >= 0;
  }

  /** Whether this is a multiword token and the word one of its parts. */
  boolean covers(ConlluWordLine word) {
    return getId().indexOf('-') >= 0 && first <= word.first && word.first <= last;
  }

  /** This multiword token with the lemmas, tags and features of its parts, joined by plus signs. */
  ConlluWordLine joining(List<ConlluWordLine> parts) {
    String[] joined = values.clone();
    for (int column = LEMMA; column <= FEATS; column++) {
      StringJoiner value = new StringJoiner("+").setEmptyValue("_");
      for (ConlluWordLine part : parts) {
        if (!part.values[column].equals("_")) {
          value.add(part.values[column]);
        }
      }
      joined[column] = value.toString();
    }
    return new ConlluWordLine(joined, first, last, List.copyOf(parts));
  }

  /** The words of a multiword token, or else this word alone. */
  public List<ConlluWordLine> getWords() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  public String getId() {
    return values[0];
  }

  public String getForm() {
    return values[1];
  }

  public String getLemma() {
    return values[LEMMA];
  }

  public String getPosTag(ConlluTagset tagset) {
    return values[tagset == ConlluTagset.U ? 3 : 4];
  }

  public String getFeats() {
    return values[FEATS];
  }

  public String getHead() {
    return values[6];
  }

  public String getDeprel() {
    return values[7];
  }

  public String getDeps() {
    return values[8];
  }

  public String getMisc() {
    return values[9];
  }
}
