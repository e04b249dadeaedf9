package opennlp.engine.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class IntListTest {
  @Test
  void aTableLargerThanAnArrayIsRefused() {
    assertThat(IntList.checked(2_147_483_631L)).isEqualTo(2_147_483_631);
    assertThatThrownBy(() -> IntList.checked(2_147_483_632L))
        .hasMessageEndingWith("Raise the cutoff or use less data.");
  }
}
