package opennlp.tools.doccat;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each sample that a {@link DocumentCategorizerEvaluator} has scored. */
public interface DoccatEvaluationMonitor extends EvaluationMonitor<DocumentSample> {}
