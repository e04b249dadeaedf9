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
    try {
      int first = Integer.parseInt(id, 0, mark < 0 ? id.length() : mark, 10);
      int last = mark < 0 ? first : Integer.parseInt(id, mark + 1, id.length(), 10);
      return new ConlluWordLine(values, first, last, List.of());
    } catch (NumberFormatException e) {
      throw new InvalidFormatException(
          Chars.quote(id)
              + " in the first column is no ID. Write a number, a range such as 1-2 or an empty"
              + " node such as 3.1, or start a comment with #.",
          e);
    }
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
