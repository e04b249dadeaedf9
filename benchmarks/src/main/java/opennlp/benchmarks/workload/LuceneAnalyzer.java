package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.opennlp.tools.OpenNLPOpsFactory;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/** Lucene's released OpenNLP tokenizer and POS filter, on either side's jar. */
final class LuceneAnalyzer implements Workload {
  @Override
  public String name() {
    return "lucene";
  }

  @Override
  public List<Path> models() throws IOException {
    return List.of(
        BuildFolder.model("en", "sentence"),
        BuildFolder.model("en", "tokens"),
        BuildFolder.model("en", "pos"));
  }

  // Lucene 9 does not link with 2.5.12, which lacks sentPosDetect(String).
  @Override
  public Side peer() {
    return Side.OLD_PEER;
  }

  @Override
  public Tool load(Side side, List<Path> models) throws IOException {
    // Lucene keeps models by name, and ours would come back with full caches.
    OpenNLPOpsFactory.clearModels();
    Analyzer analyzer =
        CustomAnalyzer.builder(Path.of(""))
            .withTokenizer(
                "openNlp",
                "sentenceModel",
                models.get(0).toString(),
                "tokenizerModel",
                models.get(1).toString())
            .addTokenFilter("openNlppos", "posTaggerModel", models.get(2).toString())
            .build();
    return document -> {
      try (TokenStream tokens = analyzer.tokenStream("text", document.text())) {
        OffsetAttribute offsets = tokens.addAttribute(OffsetAttribute.class);
        TypeAttribute type = tokens.addAttribute(TypeAttribute.class);
        long sum = 0;
        tokens.reset();
        while (tokens.incrementToken()) {
          sum = Checksum.add(sum, offsets.startOffset(), offsets.endOffset());
          sum = Checksum.add(sum, type.type());
        }
        tokens.end();
        return sum;
      }
    };
  }
}
