package opennlp.tools.formats;

import java.io.IOException;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.ObjectStream;

/** The Spanish and Dutch names of CoNLL-2002. */
final class Conll02Format implements CorpusFormat {
  static final CorpusOption TYPES = NameTags.option("per,loc,org,misc");

  @Override
  public String name() {
    return "conll02";
  }

  @Override
  public void register(Registry registry) {
    registry.add(NameSample.class, Conll02Format::names, TYPES);
  }

  private static ObjectStream<NameSample> names(CorpusSource source) throws IOException {
    Conll02NameSampleStream.LANGUAGE language =
        switch (source.language()) {
          case "spa", "es" -> Conll02NameSampleStream.LANGUAGE.SPA;
          case "nld", "nl" -> Conll02NameSampleStream.LANGUAGE.NLD;
          default ->
              throw new IllegalArgumentException(
                  "The format conll02 needs -lang spa or -lang nld.");
        };
    int types = NameTags.conll(0).chosen(source, TYPES).kept();
    return new Conll02NameSampleStream(language, source.lines(), types);
  }
}
