package opennlp.recipes;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.TrainingParameters;

/** Chunks over Penn tags: a CRF on the chunks that follow from GUM's trees. */
final class ChunkRecipe implements Recipe {
  @Override
  public String name() {
    return "chunks";
  }

  @Override
  public ChunkerModel train(Corpora corpora) throws IOException {
    List<ChunkSample> samples =
        Corpora.readAll(corpora.gumTrees("train")).stream().map(TreeChunks::of).toList();
    return ChunkerME.train(
        LANGUAGE,
        new CollectionObjectStream<>(samples),
        new TrainingParameters(Map.of("Algorithm", "CRF", "L1Cost", 0.05)),
        new ChunkerFactory());
  }
}
