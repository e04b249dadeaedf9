package opennlp.tools.lemmatizer;

import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;

/** Scores a lemmatizer by the share of right lemmas, given the reference tags. */
public final class LemmatizerEvaluator extends Evaluator<LemmaSample> {
  private final Lemmatizer lemmatizer;

  public LemmatizerEvaluator(
      Lemmatizer lemmatizer, @Nullable LemmatizerEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.lemmatizer = lemmatizer;
  }

  @Override
  protected LemmaSample processSample(LemmaSample reference) {
    String[] lemmas = lemmatizer.lemmatize(reference.getTokens(), reference.getTags());
    getScores().addSample(lemmas.length);
    getScores().addLabels(reference.getLemmas(), lemmas);
    return new LemmaSample(reference.getTokens(), reference.getTags(), lemmas);
  }

  public double getWordAccuracy() {
    return getScores().getConfusionMatrix().getAccuracy();
  }

  public long getWordCount() {
    return getScores().getConfusionMatrix().getTotalCount();
  }

  @Override
  public String toString() {
    return "Accuracy: " + getWordAccuracy() + "\nNumber of tokens: " + getWordCount();
  }
}
