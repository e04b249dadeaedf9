package opennlp.tools.chunker;

import static opennlp.engine.corpus.Columns.column;

import java.io.IOException;
import java.util.List;
import opennlp.engine.corpus.Columns;
import opennlp.engine.corpus.Lines;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads word, tag and chunk tag from each line. Blank lines separate the sentences. */
public final class ChunkSampleStream extends FilterObjectStream<String, ChunkSample> {
  private static final Columns COLUMNS = new Columns("word", "tag", "chunk tag");

  private final Lines lines;

  public ChunkSampleStream(ObjectStream<String> lines) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
  }

  @Override
  public @Nullable ChunkSample read() throws IOException {
    List<String[]> rows = lines.nextBlock(COLUMNS::parse);
    return rows.isEmpty()
        ? null
        : new ChunkSample(column(rows, 0), column(rows, 1), column(rows, 2));
  }
}
