package opennlp.benchmarks.differential;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.ClassifierCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.Training;
import opennlp.benchmarks.side.Side;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassifierTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"MAXENT", "MAXENT_QN", "PERCEPTRON", "NAIVEBAYES"})
  void featuresGiveThePeersProbabilities(String algorithm) throws Exception {
    byte[] model = Training.pos().algorithm(algorithm).by(Side.PEER, folder);
    // Known, unknown and repeated features, and none.
    List<List<String>> contexts =
        Inputs.sentences("en").stream()
            .map(s -> Stream.of(s.words()).flatMap(w -> Stream.of("w=" + w, "suf=" + w)).toList())
            .toList();

    Comparison.of("eval, " + algorithm, ClassifierCalls.eval(model, false)).assertSameOn(contexts);
    Comparison.of("eval with values, " + algorithm, ClassifierCalls.eval(model, true))
        .assertSameOn(contexts);
  }
}
