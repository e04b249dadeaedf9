package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.side.Side;
import opennlp.uima.internal.Layer;
import org.apache.uima.UIMAFramework;

/**
 * The layers that {@code Annotate} runs by default, with our English models, against the peer's
 * sentences, tokens, tags and lemmas with the official ones.
 */
record DefaultPipeline() implements Workload {
  private static final Aggregate PEER = new Aggregate(true);

  @Override
  public String name() {
    return "annotate";
  }

  @Override
  public Side peer() {
    return PEER.peer();
  }

  @Override
  public boolean sameAnswers() {
    return false;
  }

  /** Returns the peer's models. Ours come from the class path. */
  @Override
  public List<Path> models() throws IOException {
    return PEER.models();
  }

  @Override
  public Tool load(Side side, List<Path> models) throws Exception {
    if (side != Side.OURS) {
      return PEER.load(side, models);
    }
    return PEER.tool(
        UIMAFramework.produceAnalysisEngine(Layer.aggregate(Layer.defaults("en"), "en")));
  }
}
