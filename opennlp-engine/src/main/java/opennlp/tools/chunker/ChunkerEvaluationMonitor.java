package opennlp.tools.chunker;

import opennlp.tools.util.eval.EvaluationMonitor;

/** Is told of each sample that a {@link ChunkerEvaluator} has scored. */
public interface ChunkerEvaluationMonitor extends EvaluationMonitor<ChunkSample> {}
