package opennlp.tools.doccat;

import java.io.IOException;
import java.util.Arrays;
import opennlp.engine.corpus.Lines;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads a category and the tokens of a document from each line. */
public final class DocumentSampleStream extends FilterObjectStream<String, DocumentSample> {
  private final Lines lines;
  private boolean warned;

  public DocumentSampleStream(ObjectStream<String> lines) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
  }

  @Override
  public @Nullable DocumentSample read() throws IOException {
    return lines.next(this::parse);
  }

  private DocumentSample parse(String line) throws InvalidFormatException {
    String[] items = Chars.split(line);
    if (items.length < 2) {
      throw new InvalidFormatException(
          "The category "
              + Chars.quote(items[0])
              + " has no text. Write each document on one line: its category, a space, its text.");
    }
    if (!warned && looksLikeATable(line, items[0])) {
      warned = true;
      Notices.warn(
          lines.location()
              + ": The category is read as "
              + Chars.quote(items[0])
              + ". If that is wrong, write categories without quotes or spaces, and a tab after each, not a comma or semicolon.");
    }
    return new DocumentSample(items[0], Arrays.copyOfRange(items, 1, items.length));
  }

  /** Such a line is valid, but more likely a spreadsheet's, with another category in mind. */
  private static boolean looksLikeATable(String line, String category) {
    int tab = line.indexOf('\t');
    return category.startsWith("\"")
        || (tab < 0
            ? category.contains(",") || category.contains(";")
            : Chars.split(line.substring(0, tab)).length > 1);
  }
}
