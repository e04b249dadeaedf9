package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import opennlp.benchmarks.calls.ChunkCalls;
import opennlp.benchmarks.fixture.ToyModels;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Component;
import org.junit.jupiter.api.Test;

class CrfTest {
  @Test
  void thePeerRefusesACrfRatherThanMisreadIt() throws Exception {
    byte[] model = ToyModels.of(Component.CHUNKS, "CRF");
    assertThat(ChunkCalls.chunk(model).on(Side.OURS)).isNotNull();
    assertThatThrownBy(() -> ChunkCalls.chunk(model).on(Side.PEER)).isInstanceOf(IOException.class);
  }
}
