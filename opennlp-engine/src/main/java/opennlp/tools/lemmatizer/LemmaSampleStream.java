package opennlp.tools.lemmatizer;

import static opennlp.engine.corpus.Columns.column;

import java.io.IOException;
import java.util.List;
import opennlp.engine.corpus.Columns;
import opennlp.engine.corpus.Lines;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads word, tag and lemma from each line. Blank lines separate the sentences. */
public final class LemmaSampleStream extends FilterObjectStream<String, LemmaSample> {
  private static final Columns COLUMNS = new Columns("word", "tag", "lemma");

  private final Lines lines;

  public LemmaSampleStream(ObjectStream<String> lines) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
  }

  @Override
  public @Nullable LemmaSample read() throws IOException {
    List<String[]> rows = lines.nextBlock(COLUMNS::parse);
    return rows.isEmpty()
        ? null
        : new LemmaSample(column(rows, 0), column(rows, 1), column(rows, 2));
  }
}
