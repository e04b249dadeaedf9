package opennlp.tools.namefind;

import java.io.IOException;
import opennlp.engine.corpus.Lines;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads a sentence with tagged names from each line. Blank lines separate the documents. */
public final class NameSampleDataStream extends FilterObjectStream<String, NameSample> {
  public static final String START_TAG_PREFIX = "<START:";
  public static final String START_TAG = "<START>";
  public static final String END_TAG = "<END>";

  private final Lines lines;

  public NameSampleDataStream(ObjectStream<String> lines) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
  }

  @Override
  public @Nullable NameSample read() throws IOException {
    String line = lines.read();
    boolean startsDocument = line != null && Lines.isBlank(line);
    Lines.Parser<NameSample> parser = text -> NameSample.parse(text, startsDocument);
    if (line == null) {
      return null;
    }
    return startsDocument ? lines.next(parser) : lines.parse(line, parser);
  }
}
