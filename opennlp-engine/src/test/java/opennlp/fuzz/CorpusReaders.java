package opennlp.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.formats.CorpusOption;
import opennlp.tools.formats.CorpusReader;
import opennlp.tools.formats.CorpusSource;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.parser.Parse;
import opennlp.tools.postag.POSSample;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenSample;

/** A reader for each format of the registry and each kind of sample that it yields. */
final class CorpusReaders {
  private static final List<Class<?>> KINDS =
      List.of(
          SentenceSample.class,
          TokenSample.class,
          POSSample.class,
          LemmaSample.class,
          ChunkSample.class,
          NameSample.class,
          DocumentSample.class,
          LanguageSample.class,
          CorefSample.class,
          Parse.class);

  private CorpusReaders() {}

  static List<Reader> all(Path folder) throws IOException {
    Path rules = Files.write(folder.resolve("rules"), Seeds.text("detokenizer"));
    Path tokenizer =
        Files.write(folder.resolve("tokenizer"), Seeds.stored("tokens-perceptron-format-1.bin"));
    Map<String, String> values =
        Map.of(
            "-detokenizer", rules.toString(),
            "-tokenizerModel", tokenizer.toString(),
            "-sentencesPerSample", "1",
            "-samplesPerLanguage", "1",
            "-expandME", "true",
            "-includeFeatures", "true");
    // The name suits Leipzig, which wants a language, and brat, which wants a text beside it.
    Path data = folder.resolve("nld.ann");
    Files.write(folder.resolve("nld.txt"), Seeds.text("brat text"));

    List<Reader> readers = new ArrayList<>();
    for (Class<?> kind : KINDS) {
      for (CorpusReader<?> corpus : CorpusReader.all(kind).values()) {
        CorpusSource source = source(corpus, data, values);
        String format = corpus.format().name();
        String name = format + " " + kind.getSimpleName();
        readers.add(
            new Reader(
                "corpus " + name,
                Seeds.text(name, format),
                input -> {
                  Files.write(data, input);
                  Readers.drain(corpus.open(source));
                }));
      }
    }
    return readers;
  }

  private static CorpusSource source(
      CorpusReader<?> corpus, Path data, Map<String, String> values) {
    CorpusSource source =
        CorpusSource.of(data)
            .withLanguage(corpus.format().name().equals("conll03") ? "eng" : "nld");
    for (CorpusOption option : corpus.options()) {
      if (values.containsKey(option.name())) {
        source = source.with(option.name(), values.get(option.name()));
      }
    }
    return source;
  }
}
