package opennlp.tools.postag;

import java.io.IOException;
import opennlp.engine.decode.PerThread;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * A {@link POSTaggerME} for each thread, so that {@link #probs} describes the caller's own latest
 * call.
 */
public class ThreadSafePOSTaggerME implements POSTagger, Probabilistic, AutoCloseable {
  private final PerThread<POSTaggerME> tools;

  /** Takes the official model of a language: see {@link OfficialModels}. */
  public ThreadSafePOSTaggerME(String language) throws IOException {
    this(OfficialModels.load(POSModel.class, language));
  }

  public ThreadSafePOSTaggerME(String language, POSTagFormat format) throws IOException {
    this(OfficialModels.load(POSModel.class, language), format);
  }

  /** Reports the model's own tags. */
  public ThreadSafePOSTaggerME(POSModel model) {
    tools = new PerThread<>(() -> new POSTaggerME(model));
  }

  public ThreadSafePOSTaggerME(POSModel model, POSTagFormat format) {
    tools = new PerThread<>(() -> new POSTaggerME(model, format));
  }

  @Override
  public String[] tag(String[] sentence) {
    return tools.get().tag(sentence);
  }

  @Override
  public String[] tag(String[] sentence, Object @Nullable [] additionalContext) {
    return tools.get().tag(sentence, additionalContext);
  }

  @Override
  public Sequence[] topKSequences(String[] sentence) {
    return tools.get().topKSequences(sentence);
  }

  @Override
  public Sequence[] topKSequences(String[] sentence, Object @Nullable [] additionalContext) {
    return tools.get().topKSequences(sentence, additionalContext);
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
