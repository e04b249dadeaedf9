package opennlp.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.workload.Workload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the benchmark runnable. No time is looked at. */
class WorkloadTest {
  @ParameterizedTest
  @MethodSource("opennlp.benchmarks.workload.Workload#names")
  void runsOnBothSidesWithTheSameChecksum(String name) throws Exception {
    long peer = checksum(name, Workload.named(name).peer());

    assertThat(checksum(name, Side.OURS)).isEqualTo(peer).isNotZero();
  }

  private static long checksum(String name, Side side) throws Exception {
    String main = Measurement.class.getName();
    return Reading.parse(side.java(List.of(main, "LOAD", side.name(), name, "unused", "0")))
        .checksum();
  }
}
