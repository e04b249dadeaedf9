package opennlp.pear;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;

/** Fills a user's folder with tiny models. */
record Models(Path folder) {
  static final String[] PENN = "NNP NNP VBD NNP .".split(" ");
  static final String[] UNIVERSAL = "PROPN PROPN VERB NOUN PUNCT".split(" ");
  private static final String[] WORDS = "Ana Ruiz left Oslo .".split(" ");

  /** Adds a name finder that knows one word of {@link Host#TEXT}. A null label makes it untyped. */
  Models names(String file, String language, String word, String label) throws IOException {
    String[] words = Host.TEXT.replaceAll("([.$])", " $1 ").replace("'", " '").split("\\s+");
    int at = List.of(words).indexOf(word);
    NameSample sample = new NameSample(words, new Span[] {new Span(at, at + 1, label)}, true);
    NameFinderME.train(language, null, often(sample), quickly(), new TokenNameFinderFactory())
        .serialize(folder.resolve(file));
    return this;
  }

  Models tagger(String file, String[] tags) throws IOException {
    return tagger(file, tags, new POSTaggerFactory());
  }

  Models tagger(String file, String[] tags, POSTaggerFactory factory) throws IOException {
    POSTaggerME.train("en", often(new POSSample(WORDS, tags)), quickly(), factory)
        .serialize(folder.resolve(file));
    return this;
  }

  Models pennChunker(String file) throws IOException {
    ChunkSample sample = new ChunkSample(WORDS, PENN, "B-NP I-NP B-VP B-NP O".split(" "));
    ChunkerME.train("en", often(sample), quickly(), new ChunkerFactory())
        .serialize(folder.resolve(file));
    return this;
  }

  Models categories(String file) throws IOException {
    List<DocumentSample> samples =
        List.of(new DocumentSample("words", WORDS), new DocumentSample("tags", PENN));
    DocumentCategorizerME.train(
            "en", new CollectionObjectStream<>(samples), quickly(), new DoccatFactory())
        .serialize(folder.resolve(file));
    return this;
  }

  /** Copies one of the suite's models. */
  Models english(String file, String model) throws IOException {
    try (InputStream in = Models.class.getResourceAsStream("/opennlp/models/en/" + model)) {
      Files.copy(in, folder.resolve(file));
    }
    return this;
  }

  Models text(String file, String content) throws IOException {
    Files.writeString(folder.resolve(file), content);
    return this;
  }

  private static <T> ObjectStream<T> often(T sample) {
    return new CollectionObjectStream<>(Collections.nCopies(5, sample));
  }

  private static TrainingParameters quickly() {
    TrainingParameters parameters = new TrainingParameters();
    parameters.put(TrainingParameters.ITERATIONS_PARAM, "30");
    parameters.put(TrainingParameters.CUTOFF_PARAM, "1");
    return parameters;
  }
}
