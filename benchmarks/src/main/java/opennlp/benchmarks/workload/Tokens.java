package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;

/** The learnable tokenizer, on the text of gold sentences. */
final class Tokens implements Workload {
  @Override
  public String name() {
    return "tokens";
  }

  @Override
  public List<Path> models() throws IOException {
    return List.of(BuildFolder.model("en", "tokens"));
  }

  @Override
  public Tool load(Side side, List<Path> models) throws IOException {
    var tokenizer = new TokenizerME(new TokenizerModel(Workload.open(models.get(0))));
    return document -> {
      long sum = 0;
      for (Sentence sentence : document.sentences()) {
        sum = Checksum.add(sum, tokenizer.tokenizePos(sentence.text()));
      }
      return sum;
    };
  }
}
