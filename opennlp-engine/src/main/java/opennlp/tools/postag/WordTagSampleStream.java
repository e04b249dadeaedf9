package opennlp.tools.postag;

import java.io.IOException;
import opennlp.engine.corpus.Lines;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads a sentence of {@code word_TAG} items from each line. */
public final class WordTagSampleStream extends FilterObjectStream<String, POSSample> {
  private final Lines lines;

  public WordTagSampleStream(ObjectStream<String> lines) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
  }

  @Override
  public @Nullable POSSample read() throws IOException {
    return lines.next(POSSample::parse);
  }
}
