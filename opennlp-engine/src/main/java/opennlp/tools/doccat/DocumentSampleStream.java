package opennlp.tools.doccat;

import java.io.IOException;
import java.util.Arrays;
import opennlp.engine.corpus.Lines;
import opennlp.engine.text.Chars;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads a category and the tokens of a document from each line. */
public final class DocumentSampleStream extends FilterObjectStream<String, DocumentSample> {
  private final Lines lines;

  public DocumentSampleStream(ObjectStream<String> lines) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
  }

  @Override
  public @Nullable DocumentSample read() throws IOException {
    return lines.next(DocumentSampleStream::parse);
  }

  private static DocumentSample parse(String line) throws InvalidFormatException {
    String[] items = Chars.split(line);
    if (items.length < 2) {
      throw new InvalidFormatException(
          "The category "
              + Chars.quote(items[0])
              + " has no text. Write each document on one line: its category, a space, its text.");
    }
    return new DocumentSample(items[0], Arrays.copyOfRange(items, 1, items.length));
  }
}
