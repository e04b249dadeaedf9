package opennlp.tools.sentdetect;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each sample that a {@link SentenceDetectorEvaluator} has scored. */
public interface SentenceDetectorEvaluationMonitor extends EvaluationMonitor<SentenceSample> {}
