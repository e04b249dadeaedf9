package opennlp.tools.sentdetect;

import java.io.IOException;
import opennlp.engine.decode.PerThread;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * A {@link SentenceDetectorME} for each thread, so that {@link #probs} describes the caller's own
 * latest call.
 */
public class ThreadSafeSentenceDetectorME
    implements SentenceDetector, Probabilistic, AutoCloseable {
  private final PerThread<SentenceDetectorME> tools;

  /** Takes the official model of a language: see {@link OfficialModels}. */
  public ThreadSafeSentenceDetectorME(String language) throws IOException {
    this(OfficialModels.load(SentenceModel.class, language));
  }

  public ThreadSafeSentenceDetectorME(SentenceModel model) {
    tools = new PerThread<>(() -> new SentenceDetectorME(model));
  }

  public ThreadSafeSentenceDetectorME(SentenceModel model, @Nullable Dictionary abbreviations) {
    tools = new PerThread<>(() -> new SentenceDetectorME(model, abbreviations));
  }

  @Override
  public Span[] sentPosDetect(String text) {
    return tools.get().sentPosDetect(text);
  }

  /** Another name for {@link #probs}. */
  public double[] getSentenceProbabilities() {
    return probs();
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
