package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;

/** The statistical lemmatizer, on gold words and tags. */
final class Lemmas implements Workload {
  @Override
  public String name() {
    return "lemmas";
  }

  @Override
  public List<Path> models() throws IOException {
    return List.of(BuildFolder.model("en", "lemmas"));
  }

  // The peer needs over six seconds for a pass over the whole corpus.
  @Override
  public int sentenceLimit() {
    return 1000;
  }

  @Override
  public Tool load(Side side, List<Path> models) throws IOException {
    var lemmatizer = new LemmatizerME(new LemmatizerModel(Workload.open(models.get(0))));
    return document -> {
      long sum = 0;
      for (Sentence sentence : document.sentences()) {
        sum = Checksum.add(sum, lemmatizer.lemmatize(sentence.words(), sentence.tags()));
      }
      return sum;
    };
  }
}
