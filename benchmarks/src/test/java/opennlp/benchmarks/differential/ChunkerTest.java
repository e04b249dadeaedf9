package opennlp.benchmarks.differential;

import opennlp.benchmarks.calls.ChunkCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.side.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChunkerTest {
  private static byte[] model(Side side, String more) throws Exception {
    return Task.CHUNKS.train(
        side, "Algorithm=MAXENT Iterations=10 Cutoff=1" + more, Material.toy());
  }

  @Test
  void aModelOfTheOldPeerKeepsItsSpellingOfTheOutcomeBeforeLast() throws Exception {
    byte[] model = model(Side.OLD_PEER, "");

    Suites.chunks("MAXENT by 2.1.0", model, Side.OLD_PEER, Inputs.labelled());
    Suites.assertDiffers(
        Comparison.of("chunks of 2.1.0 in 2.5", ChunkCalls.chunk(model)), Inputs.labelled());
  }

  @ParameterizedTest
  @CsvSource({"OURS, 1", "OURS, 4", "PEER, 1", "PEER, 4"})
  void theBeamSizeOfTrainingActsAsInThePeer(Side side, int beam) throws Exception {
    String name = "beam " + beam + " by " + side.label();
    Suites.chunks(name, model(side, " BeamSize=" + beam), Side.PEER, Inputs.labelled());
  }

  @Test
  void phrasesAndAMinimumScoreAreThePeers() throws Exception {
    byte[] model = model(Side.PEER, "");

    Comparison.of("phrases", ChunkCalls.spans(model)).assertSameOn(Inputs.labelled());
    Comparison.of("chunks above a minimum score", ChunkCalls.topK(model, -6))
        .tiesShownBy(ChunkCalls.rescore(model))
        .assertSameOn(Inputs.labelled());
  }
}
