package opennlp.tools.lemmatizer;

import java.util.List;
import opennlp.engine.decode.PerThread;
import opennlp.tools.ml.Probabilistic;

/**
 * A {@link LemmatizerME} for each thread, so that {@link #probs} describes the caller's own latest
 * call.
 */
public class ThreadSafeLemmatizerME implements Lemmatizer, Probabilistic, AutoCloseable {
  private final PerThread<LemmatizerME> tools;

  public ThreadSafeLemmatizerME(LemmatizerModel model) {
    tools = new PerThread<>(() -> new LemmatizerME(model));
  }

  @Override
  public String[] lemmatize(String[] tokens, String[] tags) {
    return tools.get().lemmatize(tokens, tags);
  }

  @Override
  public List<List<String>> lemmatize(List<String> tokens, List<String> tags) {
    return tools.get().lemmatize(tokens, tags);
  }

  @Override
  public double[] probs() {
    return tools.get().probs();
  }

  /** Drops the calling thread's state. That of a thread that has ended goes by itself. */
  @Override
  public void close() {
    tools.remove();
  }
}
