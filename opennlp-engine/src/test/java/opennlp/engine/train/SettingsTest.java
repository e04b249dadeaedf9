package opennlp.engine.train;

import static org.assertj.core.api.Assertions.assertThat;

import opennlp.testing.Params;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void allCoresAreUsedUnlessThreadsIsSet() {
    assertThat(new Settings(Params.of("")).threads)
        .isEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(new Settings(Params.of("Threads=7")).threads).isEqualTo(7);
  }
}
