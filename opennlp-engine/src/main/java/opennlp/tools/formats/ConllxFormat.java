package opennlp.tools.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.corpus.Columns;
import opennlp.engine.corpus.Lines;
import opennlp.engine.corpus.Streams;
import opennlp.engine.text.Chars;
import opennlp.tools.postag.POSSample;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** CoNLL-X: a token to a line, with the word in column 2 and its tag in column 5. */
final class ConllxFormat implements CorpusFormat {
  private static final int WORD = 1;
  private static final int TAG = 4;

  @Override
  public String name() {
    return "conllx";
  }

  @Override
  public void register(Registry registry) {
    Opener<POSSample> tagged =
        source -> Streams.reading(new Lines(source.lines()), ConllxFormat::sentence);
    registry.add(POSSample.class, tagged);
    Detokenized.register(registry, tagged, POSSample::getSentence);
  }

  private static @Nullable POSSample sentence(Lines lines) throws IOException {
    List<String[]> rows = lines.nextBlock(ConllxFormat::row);
    return rows.isEmpty()
        ? null
        : new POSSample(Columns.column(rows, WORD), Columns.column(rows, TAG));
  }

  private static String[] row(String line) throws InvalidFormatException {
    String bare = line.strip();
    String[] values = bare.indexOf('\t') < 0 ? Chars.split(bare) : bare.split("\t", -1);
    Arrays.setAll(values, i -> values[i].strip());
    if (values.length <= TAG || values[WORD].isEmpty() || values[TAG].isEmpty()) {
      throw new InvalidFormatException(
          Chars.quote(line)
              + " lacks the word in column 2 or the tag in column 5. Write one token to a line,"
              + " with tabs between: ID, FORM, LEMMA, CPOSTAG, POSTAG.");
    }
    return values;
  }
}
