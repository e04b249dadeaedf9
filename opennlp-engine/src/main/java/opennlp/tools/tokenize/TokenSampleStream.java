package opennlp.tools.tokenize;

import java.io.IOException;
import opennlp.engine.corpus.Lines;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads a sample from each line, in which whitespace and a separator end the tokens. */
public final class TokenSampleStream extends FilterObjectStream<String, TokenSample> {
  private final Lines lines;
  private final String separator;

  public TokenSampleStream(ObjectStream<String> lines) {
    this(lines, TokenSample.DEFAULT_SEPARATOR_CHARS);
  }

  public TokenSampleStream(ObjectStream<String> lines, String separator) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
    this.separator = separator;
  }

  @Override
  public @Nullable TokenSample read() throws IOException {
    return lines.next(line -> TokenSample.parse(line, separator));
  }
}
