package opennlp.tools.parser;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each tree that a {@link ParserEvaluator} has scored. */
public interface ParserEvaluationMonitor extends EvaluationMonitor<Parse> {}
