package opennlp.tools.lemmatizer;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each sample that a {@link LemmatizerEvaluator} has scored. */
public interface LemmatizerEvaluationMonitor extends EvaluationMonitor<LemmaSample> {}
