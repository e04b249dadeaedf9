package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;

/** The sentence detector, on whole documents. */
final class Sentences implements Workload {
  @Override
  public String name() {
    return "sentences";
  }

  @Override
  public List<Path> models() throws IOException {
    return List.of(BuildFolder.model("en", "sentence"));
  }

  @Override
  public Tool load(Side side, List<Path> models) throws IOException {
    var detector = new SentenceDetectorME(new SentenceModel(Workload.open(models.get(0))));
    // The peer has no overload for String.
    return document -> Checksum.add(0, detector.sentPosDetect((CharSequence) document.text()));
  }
}
