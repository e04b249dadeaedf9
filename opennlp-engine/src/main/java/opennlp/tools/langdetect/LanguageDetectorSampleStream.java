package opennlp.tools.langdetect;

import java.io.IOException;
import opennlp.engine.corpus.Lines;
import opennlp.engine.text.Chars;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads a language code, a tab and a text from each line. */
public final class LanguageDetectorSampleStream extends FilterObjectStream<String, LanguageSample> {
  private final Lines lines;

  public LanguageDetectorSampleStream(ObjectStream<String> lines) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
  }

  @Override
  public @Nullable LanguageSample read() throws IOException {
    return lines.next(LanguageDetectorSampleStream::parse);
  }

  private static LanguageSample parse(String line) throws InvalidFormatException {
    int tab = line.indexOf('\t');
    String[] code = Chars.split(line.substring(0, Math.max(tab, 0)));
    if (code.length != 1 || code[0].startsWith("\"")) {
      throw new InvalidFormatException(
          Chars.quote(line)
              + " does not start with a language code and a tab."
              + " Write each sample on one line: its code without quotes, a tab, its text.");
    }
    return new LanguageSample(new Language(code[0]), line.substring(tab + 1));
  }
}
