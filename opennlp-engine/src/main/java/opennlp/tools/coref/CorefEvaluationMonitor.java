package opennlp.tools.coref;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each document that a {@link CorefEvaluator} has scored. */
public interface CorefEvaluationMonitor extends EvaluationMonitor<CorefSample> {}
