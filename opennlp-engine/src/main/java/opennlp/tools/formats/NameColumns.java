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

/** Reads name corpora in columns: a token to a line, whose last column is an IOB tag. */
final class NameColumns extends FilterObjectStream<String, NameSample> {
  static final Columns WORD_AND_TAG = new Columns("word", "name tag");

  private final Lines lines;
  private final Columns full;
  private final NameTags tags;
  private final boolean sentencesAreDocuments;
  private String documentStart = Conll02NameSampleStream.DOCSTART;
  private @Nullable String remark;
  private @Nullable Columns layout;
  private boolean startsDocument;

  NameColumns(
      ObjectStream<String> lines, Columns full, NameTags tags, boolean sentencesAreDocuments) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
    this.full = full;
    this.tags = tags;
    this.sentencesAreDocuments = sentencesAreDocuments;
  }

  /** Takes another start for the line before a document, and the text of lines to pass over. */
  NameColumns marking(String documentStart, String remark) {
    this.documentStart = documentStart;
    this.remark = remark;
    return this;
  }

  @Override
  public @Nullable NameSample read() throws IOException {
    List<String[]> rows = new ArrayList<>();
    boolean clear = false;
    for (String line = lines.read(); line != null; line = lines.read()) {
      if (remark != null && line.contains(remark)) {
        continue;
      }
      boolean marker = line.stripLeading().startsWith(documentStart);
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
    return new String[] {values[0], tags.translate(values[values.length - 1])};
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    startsDocument = false;
  }
}
