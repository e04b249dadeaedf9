package opennlp.tools.tokenize;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each sample that a {@link TokenizerEvaluator} has scored. */
public interface TokenizerEvaluationMonitor extends EvaluationMonitor<TokenSample> {}
