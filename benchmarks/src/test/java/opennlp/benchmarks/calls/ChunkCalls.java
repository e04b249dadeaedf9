package opennlp.benchmarks.calls;

import java.io.IOException;
import java.util.List;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Claim;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.training.Labelled;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.util.TokenTag;

/** Chunking. */
public final class ChunkCalls {
  private ChunkCalls() {}

  /** The outcomes and their probabilities, by a new chunker for each sentence. */
  public static Call<Labelled> chunk(byte[] model) {
    return () -> {
      ChunkerModel loaded = load(model);
      return sentence -> {
        ChunkerME chunker = new ChunkerME(loaded);
        return Result.only(
            List.of(chunker.chunk(sentence.words(), sentence.tags())), chunker.probs());
      };
    };
  }

  /** The phrases. */
  public static Call<Labelled> spans(byte[] model) {
    return () -> {
      ChunkerME chunker = new ChunkerME(load(model));
      return sentence -> Answers.typed(chunker.chunkAsSpans(sentence.words(), sentence.tags()));
    };
  }

  /** The best sequences. */
  public static Call<Labelled> topK(byte[] model) {
    return () -> {
      ChunkerME chunker = new ChunkerME(load(model));
      return sentence -> Answers.ranking(chunker.topKSequences(sentence.words(), sentence.tags()));
    };
  }

  /** Those of them that score above a minimum. */
  public static Call<Labelled> topK(byte[] model, double minScore) {
    return () -> {
      ChunkerME chunker = new ChunkerME(load(model));
      return sentence ->
          Answers.ranking(chunker.topKSequences(sentence.words(), sentence.tags(), minScore));
    };
  }

  /** The probabilities of given outcomes. */
  public static Call<Claim<Labelled>> rescore(byte[] model) {
    return Search.rescore(searches(model));
  }

  /** Where the beam is cut between equal hypotheses. */
  public static Call<Labelled> tiedCuts(byte[] model) {
    return Search.tiedCuts(searches(model));
  }

  private static Search.Source<Labelled> searches(byte[] model) {
    return () -> {
      ChunkerModel loaded = load(model);
      return sentence ->
          new Search<>(
              loaded,
              loaded.getArtifact("chunker.model"),
              loaded.getChunkerSequenceModel(),
              loaded.getFactory().getContextGenerator(),
              loaded.getFactory().getSequenceValidator(),
              TokenTag.create(sentence.words(), sentence.tags()),
              new Object[0]);
    };
  }

  private static ChunkerModel load(byte[] model) throws IOException {
    return new ChunkerModel(Answers.stream(model));
  }
}
