package opennlp.tools.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.corpus.Columns;
import opennlp.engine.corpus.Lines;
import opennlp.engine.corpus.TaggedSpans;
import opennlp.engine.text.Chars;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads the CoNLL name corpora: a token to a line, whose last column is an IOB tag. */
final class NameColumns extends FilterObjectStream<String, NameSample> {
  /** Both in the order of the {@code GENERATE_..._ENTITIES} bits. */
  private static final List<String> CODES = List.of("PER", "ORG", "LOC", "MISC", "GPE");

  private static final List<String> TYPES =
      List.of("person", "organization", "location", "misc", "gpe");
  private static final Columns WORD_AND_TAG = new Columns("word", "name tag");

  private final Lines lines;
  private final Columns full;
  private final int types;
  private final boolean sentencesAreDocuments;
  private @Nullable Columns layout;
  private boolean startsDocument;

  NameColumns(ObjectStream<String> lines, Columns full, int types, boolean sentencesAreDocuments) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
    this.full = full;
    this.types = types;
    this.sentencesAreDocuments = sentencesAreDocuments;
  }

  @Override
  public @Nullable NameSample read() throws IOException {
    List<String[]> rows = new ArrayList<>();
    boolean clear = false;
    for (String line = lines.read(); line != null; line = lines.read()) {
      boolean marker = line.stripLeading().startsWith(Conll02NameSampleStream.DOCSTART);
      startsDocument |= marker;
      if (!marker && !Lines.isBlank(line)) {
        rows.add(lines.parse(line, this::wordAndTag));
        clear |= startsDocument || sentencesAreDocuments;
        startsDocument = false;
      } else if (!rows.isEmpty()) {
        break;
      }
    }
    if (rows.isEmpty()) {
      return null;
    }
    return new NameSample(Columns.column(rows, 0), TaggedSpans.of(Columns.column(rows, 1)), clear);
  }

  private String[] wordAndTag(String line) throws InvalidFormatException {
    if (layout == null) {
      layout = Chars.split(line).length == 2 ? WORD_AND_TAG : full;
    }
    String[] values = layout.parse(line);
    return new String[] {values[0], translate(values[values.length - 1])};
  }

  /** The tag with our name for its type, or O if the type is not wanted. */
  private String translate(String tag) throws InvalidFormatException {
    if (tag.equals("O")) {
      return tag;
    }
    int type = tag.startsWith("B-") || tag.startsWith("I-") ? CODES.indexOf(tag.substring(2)) : -1;
    if (type < 0) {
      throw new InvalidFormatException(
          Chars.quote(tag)
              + " in the last column is no name tag. Write O, or B- or I- before one of "
              + String.join(", ", CODES)
              + ".");
    }
    return (types >> type & 1) == 0 ? "O" : tag.substring(0, 2) + TYPES.get(type);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    startsDocument = false;
  }
}
