package opennlp.tools.chunker;

import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.eval.FMeasure;
import org.jspecify.annotations.Nullable;

/** Scores a chunker by its phrases, given the reference tags. */
public final class ChunkerEvaluator extends Evaluator<ChunkSample> {
  private final Chunker chunker;

  public ChunkerEvaluator(
      Chunker chunker, @Nullable ChunkerEvaluationMonitor @Nullable ... monitors) {
    super(monitors);
    this.chunker = chunker;
  }

  @Override
  protected ChunkSample processSample(ChunkSample reference) {
    String[] tokens = reference.getSentence();
    String[] tags = reference.getTags();
    ChunkSample prediction = new ChunkSample(tokens, tags, chunker.chunk(tokens, tags));
    getScores().addSample(tokens.length);
    getScores().addSpans(reference.getPhrasesAsSpanList(), prediction.getPhrasesAsSpanList());
    getScores().addLabels(reference.getPreds(), prediction.getPreds());
    return prediction;
  }

  public FMeasure getFMeasure() {
    return getScores().getFMeasure();
  }
}
