package opennlp.tools.languagemodel;

import java.io.IOException;
import java.io.InputStream;
import opennlp.engine.ngram.NgramTrie;
import opennlp.tools.ngram.NGramModel;
import opennlp.tools.util.StringList;
import org.jspecify.annotations.Nullable;

/**
 * A language model of n-gram counts with "stupid backoff". Its scores rank sequences of one length,
 * but do not sum to 1. Threads may share a model while none changes it.
 */
public class NGramLanguageModel extends NGramModel implements LanguageModel {
  private static final int DEFAULT_ORDER = 3;

  private final int order;

  /** An empty trigram model. */
  public NGramLanguageModel() {
    this(DEFAULT_ORDER);
  }

  /** An empty model whose windows have n tokens. */
  public NGramLanguageModel(int n) {
    order = checkOrder(n);
  }

  /** Reads the XML of a trigram model. The stream stays open. */
  public NGramLanguageModel(InputStream in) throws IOException {
    this(in, DEFAULT_ORDER);
  }

  /** Reads the XML of a model, which does not record its n. The stream stays open. */
  public NGramLanguageModel(InputStream in, int n) throws IOException {
    super(in);
    order = checkOrder(n);
  }

  private static int checkOrder(int n) {
    if (n < 1 || n > NgramTrie.MAX_LENGTH) {
      throw new IllegalArgumentException(
          "The order of a language model is from 1 to "
              + NgramTrie.MAX_LENGTH
              + ", but got "
              + n
              + ".");
    }
    return n;
  }

  /** Learns from a sentence: counts each of its runs of 1 to n tokens. */
  public void add(String... tokens) {
    if (tokens.length > 0) {
      add(new StringList(tokens), 1, order);
    }
  }

  /**
   * The product of the scores of all windows of n tokens; a shorter input is one window. It is 0 if
   * a window ends in an unknown word.
   */
  @Override
  public double calculateProbability(String... tokens) {
    return backoffProbability(tokens, order);
  }

  /**
   * The stored n-gram, of any length, that makes the likeliest sequence after the tokens. Of
   * equals, and so after an input of probability 0, it is the one stored first. Null if the model
   * is empty.
   */
  @Override
  public String @Nullable [] predictNextTokens(String... tokens) {
    return bestContinuation(tokens, order);
  }
}
