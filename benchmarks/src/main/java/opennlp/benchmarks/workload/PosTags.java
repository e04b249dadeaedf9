package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerME;

/** The POS tagger, on gold words, with no mapping of tags. */
final class PosTags implements Workload {
  @Override
  public String name() {
    return "pos";
  }

  @Override
  public List<Path> models() throws IOException {
    return List.of(BuildFolder.model("en", "pos"));
  }

  @Override
  public Tool load(Side side, List<Path> models) throws IOException {
    var tagger = new POSTaggerME(new POSModel(Workload.open(models.get(0))), POSTagFormat.CUSTOM);
    return document -> {
      long sum = 0;
      for (Sentence sentence : document.sentences()) {
        sum = Checksum.add(sum, tagger.tag(sentence.words()));
      }
      return sum;
    };
  }
}
