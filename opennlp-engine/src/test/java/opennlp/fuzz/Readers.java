package opennlp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import opennlp.engine.text.TextFile;
import opennlp.engine.train.Settings;
import opennlp.testing.TinyModel;
import opennlp.testing.Zips;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.entitylinker.EntityLinkerProperties;
import opennlp.tools.entitylinker.GazetteerLinker;
import opennlp.tools.languagemodel.NGramLanguageModel;
import opennlp.tools.lemmatizer.DictionaryLemmatizer;
import opennlp.tools.ml.model.AbstractModel;
import opennlp.tools.ml.model.GenericModelReader;
import opennlp.tools.ml.model.RealValueFileEventStream;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.lang.es.AncoraSpanishHeadRules;
import opennlp.tools.postag.POSDictionary;
import opennlp.tools.tokenize.DetokenizationDictionary;
import opennlp.tools.tokenize.DictionaryDetokenizer;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.featuregen.BrownCluster;
import opennlp.tools.util.featuregen.FeatureLexicon;
import opennlp.tools.util.featuregen.WordClusterDictionary;

/** The table of all that the engine reads. */
final class Readers {
  private static final String[] WORDS = {"Ana", "boats"};

  private final Map<String, Reader> table = new TreeMap<>();
  private final Path file;

  private interface StreamAction {
    void read(InputStream in) throws IOException;
  }

  private Readers(Path folder) {
    file = folder.resolve("input");
  }

  /** By name. Those that need a file write their input to the folder. */
  static Map<String, Reader> all(Path folder) throws IOException {
    Readers readers = new Readers(folder);
    readers.addDictionaries();
    readers.addClassifiers();
    readers.addOthers();
    ModelReaders.all().forEach(readers::add);
    CorpusReaders.all(folder).forEach(readers::add);
    return readers.table;
  }

  private void addDictionaries() throws IOException {
    add("dictionary", in -> new Dictionary(in).longestMatch(WORDS, 0));
    add("dictionary lines", in -> Dictionary.parseOneEntryPerLine(text(in)));
    add("tag dictionary", in -> POSDictionary.create(in).getTags("Ana"));
    add("lemma dictionary", in -> new DictionaryLemmatizer(in).lemmatize(WORDS, WORDS));
    add(
        "detokenizer",
        in -> new DictionaryDetokenizer(new DetokenizationDictionary(in)).detokenize(WORDS, null));
    add("n-grams", in -> new NGramLanguageModel(in, 2).predictNextTokens(WORDS));
    add("lexicon", in -> new FeatureLexicon(in).featuresOf("Ana"));
    add("Brown clusters", BrownCluster::new);
    add("word clusters", WordClusterDictionary::new);
    add("gazetteer", this::link);
    add("gazetteer GeoNames", this::link);
    add(
        new Reader(
            "gazetteer zip",
            Zips.of(Map.of("NO.txt", Seeds.text("gazetteer GeoNames"))),
            input -> link(new ByteArrayInputStream(input))));
  }

  private void addClassifiers() throws IOException {
    for (String type : List.of("GIS", "QN", "Perceptron", "NaiveBayes", "CRF")) {
      byte[] seed =
          TinyModel.tags("a", "b").type(type).weigh("Ana", 1, 2).weigh("é", 0, 3).classifier();
      add(
          new Reader(
              "classifier " + type, seed, input -> classify(new ByteArrayInputStream(input))));
    }
    add("classifier text", this::classify);
    add("events", in -> drain(new RealValueFileEventStream(saved(in).toFile())));
  }

  private void addOthers() throws IOException {
    add("head rules", in -> new opennlp.tools.parser.lang.en.HeadRules(text(in)));
    add("head rules Spanish", in -> new AncoraSpanishHeadRules(text(in)));
    add("linker properties", EntityLinkerProperties::new);
    add("training parameters", Readers::checkParameters);
    add(
        new Reader(
            "tree",
            Seeds.text("parse"),
            IllegalArgumentException.class,
            input -> Parse.parseParse(new String(input, UTF_8)).toStringPennTreebank()));
    add(
        new Reader(
            "text gzip",
            Zips.gzip(Seeds.text("moses")),
            input -> TextFile.read(new ByteArrayInputStream(input), "text", null)));
  }

  private void add(String name, StreamAction action) throws IOException {
    add(new Reader(name, Seeds.text(name), input -> action.read(new ByteArrayInputStream(input))));
  }

  private void add(Reader reader) {
    table.put(reader.name(), reader);
  }

  private void classify(InputStream in) throws IOException {
    AbstractModel model = new GenericModelReader(saved(in).toFile()).getModel();
    for (double[] probabilities :
        List.of(model.eval(WORDS), model.eval(WORDS, new float[] {2, 0.5f}))) {
      assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-3));
    }
  }

  private void link(InputStream in) throws IOException {
    Span[][] tokens = {{new Span(0, 4), new Span(6, 12)}};
    Span[][] names = {{new Span(0, 1, "location"), new Span(1, 2, "location")}};
    new GazetteerLinker(saved(in))
        .find("Oslo, Norway", new Span[] {new Span(0, 12)}, tokens, names);
  }

  /** A trainer documents an IllegalArgumentException for a wrong value. */
  private static void checkParameters(InputStream in) throws IOException {
    TrainingParameters parameters = new TrainingParameters(in);
    try {
      Settings.check(parameters);
    } catch (IllegalArgumentException e) {
      assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class);
      throw new InvalidFormatException(e);
    }
  }

  private Path saved(InputStream in) throws IOException {
    return Files.write(file, in.readAllBytes());
  }

  private static InputStreamReader text(InputStream in) {
    return new InputStreamReader(in, UTF_8);
  }

  /** Reads all samples, and prints each as a converter would. */
  static void drain(ObjectStream<?> samples) throws IOException {
    try (samples) {
      for (Object sample = samples.read(); sample != null; sample = samples.read()) {
        requireNonNull(sample.toString());
      }
    }
  }
}
