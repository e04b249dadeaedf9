package opennlp.benchmarks.workload;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Dataset;
import opennlp.benchmarks.workload.Workload.Tool;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.TokenNameFinderModel;

/** A component that has no official model. We train one by GIS, and both sides load that file. */
record Trained(String name, Dataset dataset) implements Workload {
  @Override
  public void prepare(Corpora corpora) throws IOException {
    dataset.train(corpora, "MAXENT", 1).serialize(models().get(0));
  }

  @Override
  public List<Path> models() {
    return List.of(BuildFolder.origin(Trained.class).resolveSibling(name + ".bin"));
  }

  /** The chunker was trained on Penn tags, and the categorizer gets text of its own kind. */
  @Override
  public List<Document> text(Corpora corpora) throws IOException {
    if (dataset == Dataset.BANKING77) {
      return dataset.test(corpora).stream()
          .map(
              sample ->
                  Document.of(
                      List.of(
                          new Sentence(
                              String.join(" ", sample.words()),
                              sample.words(),
                              sample.words(),
                              sample.words()))))
          .toList();
    }
    return corpora.conlluWithPennTags(CORPUS);
  }

  @Override
  public Tool load(Side side, List<Path> models) throws IOException {
    InputStream model = Workload.open(models.get(0));
    if (dataset == Dataset.CONLL2000) {
      var chunker = new ChunkerME(new ChunkerModel(model));
      return document ->
          sum(
              document,
              sentence -> Checksum.add(0, chunker.chunk(sentence.words(), sentence.tags())));
    }
    if (dataset == Dataset.CONLL2003) {
      var finder = new NameFinderME(new TokenNameFinderModel(model));
      return document -> {
        long sum = sum(document, sentence -> Checksum.add(1, finder.find(sentence.words())));
        finder.clearAdaptiveData();
        return sum;
      };
    }
    var categorizer = new DocumentCategorizerME(new DoccatModel(model));
    return document ->
        sum(
            document,
            sentence ->
                Checksum.add(
                    0, categorizer.getBestCategory(categorizer.categorize(sentence.words()))));
  }

  private static long sum(Document document, ToLongFunction<Sentence> analysis) {
    long sum = 0;
    for (Sentence sentence : document.sentences()) {
      sum = 31 * sum + analysis.applyAsLong(sentence);
    }
    return sum;
  }
}
