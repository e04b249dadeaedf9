package opennlp.benchmarks.training;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;

/** A corpus with its training and test files, and the component that learns it. */
public enum Dataset {
  CONLL2000(Component.CHUNKS, "conll2000/train.txt.gz", "conll2000/test.txt.gz"),
  CONLL2003(Component.NAMES, "conll2003/eng.train.gz", "conll2003/eng.testb.gz"),
  CONLL2002(Component.NAMES, "conll2002/esp.train.gz", "conll2002/esp.testb.gz"),
  EWT(Component.TAGS, "ewt/en_ewt-ud-train.conllu.gz", "ewt/en_ewt-ud-test.conllu.gz"),
  BANKING77(Component.CATEGORIES, "doccat/banking77-train.tsv.gz", "doccat/banking77-test.tsv.gz"),
  TREC(Component.CATEGORIES, "doccat/trec-train.tsv.gz", "doccat/trec-test.tsv.gz"),

  /** Trees. A parser holds a tagger, but has no files or samples of that kind. */
  GUM(Component.TAGS, "", "") {
    @Override
    public BaseModel train(Corpora corpora, String algorithm, int copies) throws IOException {
      if (copies > 1) {
        throw new IllegalArgumentException("GUM cannot be trained in copies.");
      }
      return Treebank.train(Treebank.gum(corpora, "train"), algorithm, cutoff(algorithm));
    }

    @Override
    public double score(Corpora corpora, InputStream model) throws IOException {
      return Treebank.score(model, Treebank.gum(corpora, "test"));
    }
  };

  private final Component component;
  private final String training;
  private final String test;

  Dataset(Component component, String training, String test) {
    this.component = component;
    this.training = training;
    this.test = test;
  }

  /** The algorithm's usual cutoff. */
  int cutoff(String algorithm) {
    return component == Component.CATEGORIES || List.of("MAXENT_QN", "CRF").contains(algorithm)
        ? 1
        : algorithm.startsWith("PERCEPTRON") ? 0 : 5;
  }

  /**
   * Trains on some copies of the training data: a CRF by its defaults, the others for 100
   * iterations.
   */
  public BaseModel train(Corpora corpora, String algorithm, int copies) throws IOException {
    TrainingParameters parameters = new TrainingParameters();
    parameters.put("Algorithm", algorithm);
    if (!algorithm.equals("CRF")) {
      parameters.put("Iterations", 100);
      parameters.put("Cutoff", cutoff(algorithm));
    }
    List<Labelled> once = read(corpora, training);
    List<Labelled> data = new ArrayList<>(once);
    for (int copy = 1; copy < copies; copy++) {
      // Equal events are merged, so a copy has its words changed. It also brings new features.
      String mark = Character.toString('a' + copy);
      for (Labelled sample : once) {
        data.add(
            new Labelled(
                Stream.of(sample.words()).map(word -> word + mark).toArray(String[]::new),
                sample.tags(),
                sample.labels(),
                sample.startsDocument()));
      }
    }
    return component.train(data, parameters);
  }

  public List<Labelled> test(Corpora corpora) throws IOException {
    return read(corpora, test);
  }

  /** The test score of a model, in percent. */
  public double score(Corpora corpora, InputStream model) throws IOException {
    return component.score(model, test(corpora));
  }

  private List<Labelled> read(Corpora corpora, String file) throws IOException {
    return switch (component) {
      case TAGS -> Labelled.ofTags(corpora.conllu(file));
      case CATEGORIES -> Labelled.ofCategories(corpora.lines(file));
      case CHUNKS, NAMES ->
          Labelled.ofColumns(corpora.lines(file, this == CONLL2002 ? ISO_8859_1 : UTF_8));
    };
  }
}
