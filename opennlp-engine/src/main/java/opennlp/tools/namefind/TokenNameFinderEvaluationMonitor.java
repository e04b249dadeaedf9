package opennlp.tools.namefind;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each sample that a {@link TokenNameFinderEvaluator} has scored. */
public interface TokenNameFinderEvaluationMonitor extends EvaluationMonitor<NameSample> {}
