package opennlp.tools.namefind;

import opennlp.engine.decode.PerThread;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.util.Span;

/**
 * A {@link NameFinderME} for each thread, so that {@link #probs} describes the caller's own latest
 * call, and each thread works on a document of its own.
 */
public class ThreadSafeNameFinderME implements TokenNameFinder, Probabilistic, AutoCloseable {
  private final PerThread<NameFinderME> tools;

  public ThreadSafeNameFinderME(TokenNameFinderModel model) {
    tools = new PerThread<>(() -> new NameFinderME(model));
  }

  @Override
  public Span[] find(String[] tokens) {
    return tools.get().find(tokens);
  }

  @Override
  public void clearAdaptiveData() {
    tools.get().clearAdaptiveData();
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
