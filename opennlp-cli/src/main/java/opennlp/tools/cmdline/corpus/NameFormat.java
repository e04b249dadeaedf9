package opennlp.tools.cmdline.corpus;

import java.io.IOException;
import java.util.Map;
import opennlp.engine.text.Chars;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.formats.Conll02NameSampleStream;
import opennlp.tools.formats.Conll03NameSampleStream;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.NameSampleDataStream;
import opennlp.tools.namefind.NameSampleTypeFilter;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The formats of name samples, all of which can be narrowed to some types. */
public abstract class NameFormat implements Format<NameSample> {
  @Option(
      names = "-nameTypes",
      paramLabel = "TYPES",
      description = "The types of name to keep, with commas between. Default: all.")
  private @Nullable String nameTypes;

  private NameFormat() {}

  public static Map<String, Format<NameSample>> all() {
    return Map.of(NATIVE, new Native(), "conll02", new Conll02(), "conll03", new Conll03());
  }

  abstract ObjectStream<NameSample> read(Corpus corpus) throws IOException, ToolFailure;

  @Override
  public final ObjectStream<NameSample> open(Corpus corpus) throws IOException, ToolFailure {
    return nameTypes == null
        ? read(corpus)
        : new NameSampleTypeFilter(list(nameTypes), read(corpus));
  }

  private static String[] list(String value) {
    return Chars.split(value.replace(',', ' '));
  }

  private static final class Native extends NameFormat {
    @Override
    ObjectStream<NameSample> read(Corpus corpus) throws IOException {
      return new NameSampleDataStream(corpus.lines());
    }
  }

  private abstract static class Conll extends NameFormat {
    private static final Map<String, Integer> TYPES =
        Map.of(
            "per", Conll02NameSampleStream.GENERATE_PERSON_ENTITIES,
            "org", Conll02NameSampleStream.GENERATE_ORGANIZATION_ENTITIES,
            "loc", Conll02NameSampleStream.GENERATE_LOCATION_ENTITIES,
            "misc", Conll02NameSampleStream.GENERATE_MISC_ENTITIES);

    @Option(
        names = "-types",
        paramLabel = "per,loc,org,misc",
        description = "The corpus's types to read. Default: all four.")
    private String types = "per,loc,org,misc";

    int types() throws ToolFailure {
      int bits = 0;
      for (String type : list(Chars.lower(types))) {
        int named = 0;
        for (Map.Entry<String, Integer> known : TYPES.entrySet()) {
          named |= type.contains(known.getKey()) ? known.getValue() : 0;
        }
        if (named == 0) {
          throw ToolFailure.usage(
              "-types has " + type + ", but takes only per, loc, org and misc.");
        }
        bits |= named;
      }
      return bits;
    }
  }

  private static final class Conll02 extends Conll {
    @Override
    ObjectStream<NameSample> read(Corpus corpus) throws IOException, ToolFailure {
      Conll02NameSampleStream.LANGUAGE language =
          switch (Chars.lower(corpus.language())) {
            case "spa", "es" -> Conll02NameSampleStream.LANGUAGE.SPA;
            case "nld", "nl" -> Conll02NameSampleStream.LANGUAGE.NLD;
            default -> throw ToolFailure.usage("The format conll02 needs -lang spa or -lang nld.");
          };
      int types = types();
      return new Conll02NameSampleStream(language, corpus.lines(), types);
    }
  }

  private static final class Conll03 extends Conll {
    @Override
    ObjectStream<NameSample> read(Corpus corpus) throws IOException, ToolFailure {
      Conll03NameSampleStream.LANGUAGE language =
          switch (Chars.lower(corpus.language())) {
            case "eng", "en" -> Conll03NameSampleStream.LANGUAGE.EN;
            case "deu", "de" -> Conll03NameSampleStream.LANGUAGE.DE;
            default -> throw ToolFailure.usage("The format conll03 needs -lang eng or -lang deu.");
          };
      int types = types();
      return new Conll03NameSampleStream(language, corpus.lines(), types);
    }
  }
}
