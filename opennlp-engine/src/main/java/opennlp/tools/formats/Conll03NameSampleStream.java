package opennlp.tools.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import opennlp.engine.corpus.Columns;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.PlainTextByLineStream;
import org.jspecify.annotations.Nullable;

/** Reads the English and German name corpora of CoNLL-2003, tagged in IOB1 or IOB2. */
public final class Conll03NameSampleStream extends FilterObjectStream<NameSample, NameSample> {
  private static final Columns ENGLISH = new Columns("word", "tag", "chunk tag", "name tag");
  private static final Columns GERMAN =
      new Columns("word", "lemma", "tag", "chunk tag", "name tag");

  /** The German corpus has a further column. */
  public enum LANGUAGE {
    EN,
    DE
  }

  /** Keeps the names whose constants of {@link Conll02NameSampleStream} are added up in types. */
  public Conll03NameSampleStream(LANGUAGE language, ObjectStream<String> lines, int types) {
    super(
        new NameColumns(
            lines, language == LANGUAGE.DE ? GERMAN : ENGLISH, NameTags.conll(types), false));
  }

  /** Detects the encoding. */
  public Conll03NameSampleStream(LANGUAGE language, InputStreamFactory in, int types)
      throws IOException {
    this(language, new PlainTextByLineStream(in, (Charset) null), types);
  }

  @Override
  public @Nullable NameSample read() throws IOException {
    return samples.read();
  }
}
