package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import opennlp.benchmarks.calls.CategoryCalls;
import opennlp.benchmarks.calls.ChunkCalls;
import opennlp.benchmarks.calls.NameCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.side.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model gives the same answers on both sides, whichever of them trained it. */
class TrainedModelsTest {
  private static final String BRIEFLY = "Iterations=10 Cutoff=1 Algorithm=";
  private static final Material TRAINING = Material.toy();
  private static final Material INPUT = Material.unseen();

  @ParameterizedTest
  @MethodSource("opennlp.benchmarks.differential.Task#withAlgorithms")
  void ourModelsGiveOurAnswersInThePeer(Task task, String algorithm) throws Exception {
    task.compare("us", algorithm, task.train(Side.OURS, BRIEFLY + algorithm, TRAINING), INPUT);
  }

  @ParameterizedTest
  @MethodSource("opennlp.benchmarks.differential.Task#withoutOfficialModels")
  void thePeersModelsGiveItsAnswersHere(Task task, String algorithm) throws Exception {
    byte[] model = task.train(Side.PEER, "Iterations=4 Cutoff=1 Algorithm=" + algorithm, TRAINING);
    task.compare("the peer", algorithm, model, INPUT);
  }

  @Test
  void thePeerReadsQuasiNewtonModelsWithoutTheirZeros() throws Exception {
    byte[] dense = Task.CATEGORIES.train(Side.OURS, BRIEFLY + "MAXENT_QN L1Cost=0", TRAINING);
    byte[] sparse = Task.CATEGORIES.train(Side.OURS, BRIEFLY + "MAXENT_QN L1Cost=1", TRAINING);

    assertThat(sparse.length).isLessThan(dense.length / 2);
    Task.CATEGORIES.compare("us, dense", "MAXENT_QN", dense, INPUT);
    Task.CATEGORIES.compare("us, sparse", "MAXENT_QN", sparse, INPUT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MAXENT",
        "MAXENT Smoothing=true",
        "MAXENT GaussianSmoothing=true",
        "PERCEPTRON",
        "PERCEPTRON UseAverage=false",
        "NAIVEBAYES"
      })
  void bothSidesLearnTheSameWeights(String algorithm) throws Exception {
    byte[] ours = Task.CATEGORIES.train(Side.OURS, BRIEFLY + algorithm, TRAINING);
    byte[] peers = Task.CATEGORIES.train(Side.PEER, BRIEFLY + algorithm, TRAINING);
    Comparison.of("categories, each side's own " + algorithm, CategoryCalls.categorize(ours))
        .against(Side.PEER, CategoryCalls.categorize(peers))
        .assertSameOn(INPUT.categories());
  }

  @Test
  void bothSidesLearnFromTheSameEvents() throws Exception {
    String gis = BRIEFLY + "MAXENT";
    for (Task task : List.of(Task.NAMES, Task.BILOU_NAMES)) {
      Comparison.of(
              task + ", each side's own", NameCalls.find(task.train(Side.OURS, gis, TRAINING)))
          .against(Side.PEER, NameCalls.find(task.train(Side.PEER, gis, TRAINING)))
          .assertSameOn(INPUT.names());
    }
    Comparison.of(
            "CHUNKS, each side's own",
            ChunkCalls.chunk(Task.CHUNKS.train(Side.OURS, gis, TRAINING)))
        .against(Side.PEER, ChunkCalls.chunk(Task.CHUNKS.train(Side.PEER, gis, TRAINING)))
        .assertSameOn(INPUT.chunks());
  }
}
