package opennlp.tools.coref;

import java.util.List;
import opennlp.tools.util.eval.ChainScores;
import opennlp.tools.util.eval.Evaluator;
import org.jspecify.annotations.Nullable;

/** Scores a resolver by its chains. A mention is right only if it has exactly the right tokens. */
public final class CorefEvaluator extends Evaluator<CorefSample> {
  private final Coreferencer resolver;

  public CorefEvaluator(
      Coreferencer resolver, @Nullable CorefEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.resolver = resolver;
  }

  @Override
  protected CorefSample processSample(CorefSample reference) {
    List<CorefSentence> document = reference.sentences();
    CorefSample prediction = new CorefSample(document, resolver.resolve(document));
    getScores().addSample(document.stream().mapToInt(sentence -> sentence.tokens().size()).sum());
    getChainScores().add(reference.chains(), prediction.chains());
    return prediction;
  }

  public ChainScores getChainScores() {
    return getScores().getChainScores();
  }
}
