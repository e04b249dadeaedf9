package opennlp.tools.chunker;

import java.io.IOException;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.LastProbabilities;
import opennlp.engine.template.Labeller;
import opennlp.engine.template.Sentence;
import opennlp.engine.train.Example;
import opennlp.engine.train.SequenceTask;
import opennlp.engine.train.Settings;
import opennlp.engine.train.Training;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;

/**
 * Groups tagged tokens into phrases with a trained model. The tags must be of the set that the
 * model was trained on. Threads may share a chunker.
 */
public class ChunkerME implements Chunker, Probabilistic {
  public static final int DEFAULT_BEAM_SIZE = 10;

  private final Labeller labeller;
  private final LastProbabilities last = new LastProbabilities();

  public ChunkerME(ChunkerModel model) {
    labeller = model.labellers.get();
  }

  @Override
  public String[] chunk(String[] tokens, String[] tags) {
    Hypothesis best = labeller.best(new Sentence(tokens, tags, null, null));
    last.set(best::probabilities);
    return best.names(labeller.labels());
  }

  @Override
  public Span[] chunkAsSpans(String[] tokens, String[] tags) {
    return ChunkSample.phrasesAsSpanList(tokens, tags, chunk(tokens, tags));
  }

  /** The outcomes of {@link #chunk} together with their probabilities. */
  public Sequence chunkWithProbs(String[] tokens, String[] tags) {
    Hypothesis best = labeller.best(new Sentence(tokens, tags, null, null));
    return best.toSequence(best.names(labeller.labels()));
  }

  /** Up to ten sequences, whatever the model's beam size. */
  @Override
  public Sequence[] topKSequences(String[] tokens, String[] tags) {
    return topKSequences(tokens, tags, Double.NEGATIVE_INFINITY);
  }

  @Override
  public Sequence[] topKSequences(String[] tokens, String[] tags, double minScore) {
    return Hypothesis.toSequences(
        labeller.top(new Sentence(tokens, tags, null, null), DEFAULT_BEAM_SIZE, minScore),
        labeller.labels());
  }

  /**
   * The probability of each outcome of this chunker's latest {@code chunk} call, on whichever
   * thread.
   */
  @Override
  public double[] probs() {
    return last.get();
  }

  /** Copies {@link #probs()} to the start of an array. */
  public void probs(double[] target) {
    last.copyTo(target);
  }

  public static ChunkerModel train(
      String language,
      ObjectStream<ChunkSample> samples,
      TrainingParameters parameters,
      ChunkerFactory given)
      throws IOException {
    boolean plain = given.getClass() == ChunkerFactory.class;
    ChunkerFactory factory =
        plain && Settings.asksForCrf(parameters) ? new RichChunkerFactory() : given;
    SequenceTask task =
        new SequenceTask(factory.templates(), factory.constraint(), DEFAULT_BEAM_SIZE, false);
    return new ChunkerModel(
        language,
        Training.ofSequences(
            samples,
            parameters,
            task,
            sample ->
                new Example(
                    sample.getSentence(), sample.getTags(), null, sample.getPreds(), false)),
        factory);
  }
}
