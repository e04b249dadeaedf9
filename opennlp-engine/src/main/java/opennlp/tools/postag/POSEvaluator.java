package opennlp.tools.postag;

import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;

/** Scores a tagger by the share of right tags. */
public final class POSEvaluator extends Evaluator<POSSample> {
  private final POSTagger tagger;

  public POSEvaluator(
      POSTagger tagger, @Nullable POSTaggerEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.tagger = tagger;
  }

  @Override
  protected POSSample processSample(POSSample reference) {
    String[] tokens = reference.getSentence();
    String[][] context = reference.getAdditionalContext();
    String[] tags = context == null ? tagger.tag(tokens) : tagger.tag(tokens, context);
    getScores().addSample(tokens.length);
    getScores().addLabels(reference.getTags(), tags);
    return new POSSample(tokens, tags, context);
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
