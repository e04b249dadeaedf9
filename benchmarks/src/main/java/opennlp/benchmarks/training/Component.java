package opennlp.benchmarks.training;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;

/** A trainable component, through the API that both sides have. */
public enum Component {
  TAGS,
  CHUNKS,
  NAMES,
  CATEGORIES;

  /** Trains with the default factory. */
  public BaseModel train(List<Labelled> data, TrainingParameters parameters) throws IOException {
    return switch (this) {
      case TAGS ->
          POSTaggerME.train(
              "eng",
              stream(data, sample -> new POSSample(sample.words(), sample.labels())),
              parameters,
              new POSTaggerFactory());
      case CHUNKS ->
          ChunkerME.train(
              "eng",
              stream(
                  data, sample -> new ChunkSample(sample.words(), sample.tags(), sample.labels())),
              parameters,
              new ChunkerFactory());
      case NAMES ->
          NameFinderME.train(
              "eng",
              null,
              stream(
                  data,
                  sample ->
                      new NameSample(sample.words(), sample.spans(), sample.startsDocument())),
              parameters,
              new TokenNameFinderFactory());
      case CATEGORIES ->
          DocumentCategorizerME.train(
              "eng",
              stream(data, sample -> new DocumentSample(sample.labels()[0], sample.words())),
              parameters,
              new DoccatFactory());
    };
  }

  private static <S> ObjectStream<S> stream(List<Labelled> data, Function<Labelled, S> sample) {
    return new CollectionObjectStream<>(data.stream().map(sample).toList());
  }

  /** The F1 of a model's spans in percent. With one span per label, that is the accuracy. */
  public double score(InputStream model, List<Labelled> data) throws IOException {
    Function<Labelled, Span[]> tool = load(model);
    long right = 0;
    long all = 0;
    for (Labelled sample : data) {
      List<Span> gold =
          List.of(this == CHUNKS || this == NAMES ? sample.spans() : spanEach(sample.labels()));
      Span[] found = tool.apply(sample);
      right += Stream.of(found).filter(gold::contains).count();
      all += gold.size() + found.length;
    }
    return 200.0 * right / all;
  }

  private Function<Labelled, Span[]> load(InputStream model) throws IOException {
    return switch (this) {
      case TAGS -> {
        var tagger = new POSTaggerME(new POSModel(model), POSTagFormat.CUSTOM);
        yield sample -> spanEach(tagger.tag(sample.words()));
      }
      case CHUNKS -> {
        var chunker = new ChunkerME(new ChunkerModel(model));
        yield sample -> chunker.chunkAsSpans(sample.words(), sample.tags());
      }
      case NAMES -> {
        var finder = new NameFinderME(new TokenNameFinderModel(model));
        yield sample -> {
          if (sample.startsDocument()) {
            finder.clearAdaptiveData();
          }
          return finder.find(sample.words());
        };
      }
      case CATEGORIES -> {
        var categorizer = new DocumentCategorizerME(new DoccatModel(model));
        yield sample ->
            spanEach(categorizer.getBestCategory(categorizer.categorize(sample.words())));
      }
    };
  }

  private static Span[] spanEach(String... labels) {
    return IntStream.range(0, labels.length)
        .mapToObj(i -> new Span(i, i + 1, labels[i]))
        .toArray(Span[]::new);
  }
}
