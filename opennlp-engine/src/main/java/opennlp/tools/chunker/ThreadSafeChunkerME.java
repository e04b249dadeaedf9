package opennlp.tools.chunker;

import opennlp.engine.decode.PerThread;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.Span;

/**
 * A {@link ChunkerME} for each thread, so that {@link #probs} describes the caller's own latest
 * call.
 */
public class ThreadSafeChunkerME implements Chunker, Probabilistic, AutoCloseable {
  private final PerThread<ChunkerME> tools;

  public ThreadSafeChunkerME(ChunkerModel model) {
    tools = new PerThread<>(() -> new ChunkerME(model));
  }

  @Override
  public String[] chunk(String[] tokens, String[] tags) {
    return tools.get().chunk(tokens, tags);
  }

  @Override
  public Span[] chunkAsSpans(String[] tokens, String[] tags) {
    return tools.get().chunkAsSpans(tokens, tags);
  }

  @Override
  public Sequence[] topKSequences(String[] tokens, String[] tags) {
    return tools.get().topKSequences(tokens, tags);
  }

  @Override
  public Sequence[] topKSequences(String[] tokens, String[] tags, double minScore) {
    return tools.get().topKSequences(tokens, tags, minScore);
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
