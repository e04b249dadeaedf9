package opennlp.tools.postag;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each sample that a {@link POSEvaluator} has scored. */
public interface POSTaggerEvaluationMonitor extends EvaluationMonitor<POSSample> {}
