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

/** Reads the Spanish and Dutch name corpora of CoNLL-2002. */
public final class Conll02NameSampleStream extends FilterObjectStream<NameSample, NameSample> {
  public static final int GENERATE_PERSON_ENTITIES = 1;
  public static final int GENERATE_ORGANIZATION_ENTITIES = 2;
  public static final int GENERATE_LOCATION_ENTITIES = 4;
  public static final int GENERATE_MISC_ENTITIES = 8;
  public static final String DOCSTART = "-DOCSTART-";

  private static final Columns COLUMNS = new Columns("word", "tag", "name tag");

  /** The Spanish corpus marks no documents, so each of its sentences is one. */
  public enum LANGUAGE {
    NLD,
    SPA
  }

  /** Keeps the names whose {@code GENERATE_} constants are added up in {@code types}. */
  public Conll02NameSampleStream(LANGUAGE language, ObjectStream<String> lines, int types) {
    super(new NameColumns(lines, COLUMNS, NameTags.conll(types), language == LANGUAGE.SPA));
  }

  /** Detects the encoding. */
  public Conll02NameSampleStream(LANGUAGE language, InputStreamFactory in, int types)
      throws IOException {
    this(language, new PlainTextByLineStream(in, (Charset) null), types);
  }

  @Override
  public @Nullable NameSample read() throws IOException {
    return samples.read();
  }
}
