package opennlp.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import opennlp.testing.Answer;
import opennlp.testing.Texts;
import opennlp.testing.Zips;
import opennlp.tools.cmdline.parser.ParserTool;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.CorefModel;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;

/** Readers that load a model and use it once. */
final class ModelReaders {
  private static final String[] WORDS = Texts.words("Ana sees her boat .");
  private static final String[] TAGS = Texts.words("NNP VBZ PRP$ NN .");

  private ModelReaders() {}

  /** For each stored model, one per entry: checksums would turn away any change to the zip. */
  static List<Reader> all() throws IOException {
    List<Reader> readers = new ArrayList<>();
    String archive = "names-format-1.bin";
    readers.add(new Reader("model archive", Seeds.stored(archive), input -> use(archive, input)));
    for (String file : Seeds.models()) {
      Map<String, byte[]> entries = Zips.entries(Seeds.stored(file));
      entries.forEach(
          (entry, seed) ->
              readers.add(replacing("model " + file + " " + entry, file, entries, entry, seed)));
    }
    Map<String, byte[]> names = Zips.entries(Seeds.stored(archive));
    for (String syntax : List.of("features classic", "features current")) {
      readers.add(replacing(syntax, archive, names, "generator.featuregen", Seeds.text(syntax)));
    }
    return readers;
  }

  private static Reader replacing(
      String name, String file, Map<String, byte[]> entries, String entry, byte[] seed) {
    return new Reader(
        name,
        seed,
        input -> {
          Map<String, byte[]> changed = new LinkedHashMap<>(entries);
          changed.put(entry, input);
          use(file, Zips.of(changed));
        });
  }

  /** Takes the bytes for a model of the same kind as the stored file. */
  static void use(String file, byte[] model) throws IOException {
    InputStream in = new ByteArrayInputStream(model);
    String kind = file.substring(0, file.indexOf('-'));
    switch (kind) {
      case "parser" ->
          ParserTool.parseLine(
              String.join(" ", WORDS), ParserFactory.create(new ParserModel(in)), 2);
      case "coref" ->
          new CorefME(new CorefModel(in))
              .resolveWithProbs(Collections.nCopies(2, new CorefSentence(WORDS, TAGS)));
      default -> Answer.of(kind.equals("crf") ? "tags" : kind, in);
    }
  }
}
