package opennlp.tools.tokenize;

import opennlp.tools.util.Span;
import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Scores a tokenizer by its spans. */
public final class TokenizerEvaluator extends Evaluator<TokenSample> {
  private final Tokenizer tokenizer;

  public TokenizerEvaluator(
      Tokenizer tokenizer, @Nullable TokenizerEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.tokenizer = tokenizer;
  }

  @Override
  protected TokenSample processSample(TokenSample reference) {
    Span[] found = tokenizer.tokenizePos(reference.getText());
    getScores().addSample(reference.getText().length());
    getScores().addSpans(reference.getTokenSpans(), found);
    return new TokenSample(reference.getText(), found);
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
