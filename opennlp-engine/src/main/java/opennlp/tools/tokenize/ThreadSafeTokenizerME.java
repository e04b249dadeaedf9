package opennlp.tools.tokenize;

import java.io.IOException;
import opennlp.engine.decode.PerThread;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * A {@link TokenizerME} for each thread, so that {@link #probs} describes the caller's own latest
 * call.
 */
public class ThreadSafeTokenizerME implements Tokenizer, Probabilistic, AutoCloseable {
  private final PerThread<TokenizerME> tools;

  /** Takes the official model of a language: see {@link OfficialModels}. */
  public ThreadSafeTokenizerME(String language) throws IOException {
    this(OfficialModels.load(TokenizerModel.class, language));
  }

  public ThreadSafeTokenizerME(TokenizerModel model) {
    tools = new PerThread<>(() -> new TokenizerME(model));
  }

  public ThreadSafeTokenizerME(TokenizerModel model, @Nullable Dictionary abbreviations) {
    tools = new PerThread<>(() -> new TokenizerME(model, abbreviations));
  }

  @Override
  public String[] tokenize(String text) {
    return tools.get().tokenize(text);
  }

  @Override
  public Span[] tokenizePos(String text) {
    return tools.get().tokenizePos(text);
  }

  /** Another name for {@link #probs}. */
  public double[] getProbabilities() {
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
