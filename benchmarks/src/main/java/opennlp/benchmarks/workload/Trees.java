package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Treebank;
import opennlp.tools.cmdline.parser.ParserTool;
import opennlp.tools.parser.Parser;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;

/**
 * The chunking parser. We train it on the open part of GUM, and both sides parse test sentences
 * with that file.
 */
record Trees() implements Workload {
  @Override
  public String name() {
    return "parser";
  }

  @Override
  public void prepare(Corpora corpora) throws IOException {
    Treebank.prepare();
    Treebank.train(Treebank.gum(corpora, "train", "open"), "MAXENT", 5).serialize(models().get(0));
  }

  @Override
  public List<Path> models() {
    return List.of(BuildFolder.origin(Trees.class).resolveSibling("parser.bin"));
  }

  @Override
  public List<Document> text(Corpora corpora) throws IOException {
    return corpora.conllu("gum/dep/test-open.conllu.gz");
  }

  @Override
  public int sentenceLimit() {
    return 300;
  }

  @Override
  @SuppressWarnings("JdkObsolete") // The API takes a StringBuffer.
  public Tool load(Side side, List<Path> models) throws IOException {
    Parser parser = ParserFactory.create(new ParserModel(Workload.open(models.get(0))));
    return document -> {
      long sum = 0;
      for (Sentence sentence : document.sentences()) {
        StringBuffer tree = new StringBuffer();
        ParserTool.parseLine(String.join(" ", sentence.words()), parser, 1)[0].show(tree);
        sum = Checksum.add(sum, tree.toString());
      }
      return sum;
    };
  }
}
