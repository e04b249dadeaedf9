package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import opennlp.benchmarks.calls.ChunkCalls;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.fixture.ToyModels;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Component;
import org.junit.jupiter.api.Test;

class CrfTest {
  @Test
  void thePeerRefusesACrfRatherThanMisreadIt() throws Exception {
    // With a factory that the peer has, only the classifier can tell it.
    byte[] model =
        ModelFiles.withProperty(
            ToyModels.of(Component.CHUNKS, "CRF"),
            "factory",
            "opennlp.tools.chunker.ChunkerFactory");
    assertThat(ChunkCalls.chunk(model).on(Side.OURS)).isNotNull();
    assertThatThrownBy(() -> ChunkCalls.chunk(model).on(Side.PEER)).hasStackTraceContaining("CRF");
  }
}
