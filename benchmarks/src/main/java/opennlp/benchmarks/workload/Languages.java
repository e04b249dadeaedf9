package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;

/** The language detector, asked for the best language of each document or of each sentence. */
record Languages(boolean byDocument) implements Workload {
  @Override
  public String name() {
    return byDocument ? "language-by-document" : "language-by-sentence";
  }

  @Override
  public List<Path> models() throws IOException {
    return List.of(BuildFolder.languageModel());
  }

  @Override
  public Tool load(Side side, List<Path> models) throws IOException {
    var detector = new LanguageDetectorME(new LanguageDetectorModel(Workload.open(models.get(0))));
    if (byDocument) {
      return document -> Checksum.add(0, detector.predictLanguage(document.text()).getLang());
    }
    return document -> {
      long sum = 0;
      for (Sentence sentence : document.sentences()) {
        sum = Checksum.add(sum, detector.predictLanguage(sentence.text()).getLang());
      }
      return sum;
    };
  }
}
