package opennlp.tools.formats;

import java.io.IOException;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.ObjectStream;

/** The English and German names of CoNLL-2003. */
final class Conll03Format implements CorpusFormat {
  @Override
  public String name() {
    return "conll03";
  }

  @Override
  public void register(Registry registry) {
    registry.add(NameSample.class, Conll03Format::names, Conll02Format.TYPES);
  }

  private static ObjectStream<NameSample> names(CorpusSource source) throws IOException {
    Conll03NameSampleStream.LANGUAGE language =
        switch (source.language()) {
          case "eng", "en" -> Conll03NameSampleStream.LANGUAGE.EN;
          case "deu", "de" -> Conll03NameSampleStream.LANGUAGE.DE;
          default ->
              throw new IllegalArgumentException(
                  "The format conll03 needs -lang eng or -lang deu.");
        };
    int types = NameTags.conll(0).chosen(source, Conll02Format.TYPES).kept();
    return new Conll03NameSampleStream(language, source.lines(), types);
  }
}
