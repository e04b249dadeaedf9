package opennlp.benchmarks.differential;

import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.FeatureCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.Descriptors;
import opennlp.benchmarks.fixture.Descriptors.Generator;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Labelled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FeatureGeneratorTest {
  private static final List<Labelled> INPUT = Inputs.labelled();
  private static final List<Labelled> PLAIN_INPUT = Inputs.labelledForTheOldPeer();

  static Stream<Generator> generators() {
    return Stream.of(Descriptors.COMMON, Descriptors.CLUSTERS, List.of(Descriptors.DICTIONARY))
        .flatMap(List::stream);
  }

  static Stream<Generator> classicGenerators() {
    return Stream.concat(generators(), Stream.of(Descriptors.PREFIXED_DICTIONARY))
        .filter(generator -> generator.classic() != null);
  }

  @ParameterizedTest
  @MethodSource("generators")
  void theCurrentSyntaxGivesThePeersFeatures(Generator generator) throws Exception {
    // The peer refuses a lone Cached generator, and this partner has one feature a sentence.
    String xml = Descriptors.current(false, List.of(generator, Descriptors.COMMON.get(6)));
    Comparison.of("features, " + generator, FeatureCalls.described(xml, Descriptors.resources(xml)))
        .assertSameOn(INPUT);
  }

  @ParameterizedTest
  @MethodSource("classicGenerators")
  void theClassicSyntaxGivesTheOldPeersFeatures(Generator generator) throws Exception {
    String xml = Descriptors.classic(false, List.of(generator));
    Call<Labelled> call = FeatureCalls.described(xml, Descriptors.resources(xml));
    Comparison.of("features, classic " + generator, call)
        .against(Side.OLD_PEER, call)
        .assertSameOn(PLAIN_INPUT);
  }

  @Test
  void generatorsThatOnlyTheApiHasGiveThePeersFeatures() throws Exception {
    Comparison.of("features, API", FeatureCalls.ofApiAlone()).assertSameOn(INPUT);
  }
}
