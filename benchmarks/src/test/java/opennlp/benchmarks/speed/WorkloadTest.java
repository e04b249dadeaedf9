package opennlp.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import opennlp.benchmarks.fixture.ToyModels;
import opennlp.benchmarks.fixture.ToyTreebank;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Component;
import opennlp.benchmarks.training.Treebank;
import opennlp.benchmarks.workload.Workload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the benchmark runnable. No time is looked at. */
class WorkloadTest {
  @ParameterizedTest
  @MethodSource("opennlp.benchmarks.workload.Workload#names")
  void runsOnBothSidesWithTheSameChecksum(String name) throws Exception {
    Workload workload = Workload.named(name);
    if (name.matches("names|chunks|categories")) {
      // These rows train their models on corpora, so here they get a toy one.
      Files.write(
          workload.models().get(0),
          ToyModels.of(Component.valueOf(name.toUpperCase(Locale.ROOT)), "MAXENT"));
    }
    if (name.equals("parser")) {
      Treebank.prepare();
      Treebank.train(ToyTreebank.trees(1, 30), "MAXENT", 1).serialize(workload.models().get(0));
    }
    long peer = checksum(name, Workload.named(name).peer());

    long ours = checksum(name, Side.OURS);
    assertThat(List.of(ours, peer)).doesNotContain(0L);
    if (workload.sameAnswers()) {
      assertThat(ours).isEqualTo(peer);
    }
  }

  private static long checksum(String name, Side side) throws Exception {
    String main = Measurement.class.getName();
    return Reading.parse(side.java(List.of(main, "LOAD", side.name(), name, "unused", "0")))
        .checksum();
  }
}
