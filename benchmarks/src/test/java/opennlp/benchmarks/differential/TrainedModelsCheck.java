package opennlp.benchmarks.differential;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import opennlp.benchmarks.calls.NameCalls;
import opennlp.benchmarks.calls.NameSetup;
import opennlp.benchmarks.calls.TrainingCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.Descriptors;
import opennlp.benchmarks.fixture.Descriptors.Generator;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Dataset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link TrainedModelsTest} on parts of real corpora. */
class TrainedModelsCheck {
  private static final String BRIEFLY = "Iterations=10 Cutoff=2 Algorithm=";

  private static Material training;
  private static Material forThePeer;
  private static Material input;

  @BeforeAll
  static void cutCorpora() throws IOException {
    Material all = RealText.testSets(Dataset.CONLL2003, Dataset.BANKING77);
    training = part(all, 0, 3);
    forThePeer = part(all, 0, 1);
    input = part(all, 3, 4);
  }

  private static Material part(Material all, int from, int to) {
    return new Material(
        part(all.sentences(), from, to),
        part(all.languages(), from, to),
        part(all.chunks(), from, to),
        part(all.names(), from, to),
        part(all.categories(), from, to));
  }

  /** Some of every ten runs of samples. Runs keep neighbours together, and sorted files mixed. */
  private static <S> List<S> part(List<S> samples, int from, int to) {
    return IntStream.range(0, samples.size())
        .filter(i -> i / 10 % 10 >= from && i / 10 % 10 < to)
        .mapToObj(samples::get)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("opennlp.benchmarks.differential.Task#withAlgorithms")
  void ourModelsGiveOurAnswersInThePeer(Task task, String algorithm) throws Exception {
    task.compare("us", algorithm, task.train(Side.OURS, BRIEFLY + algorithm, training), input);
  }

  @ParameterizedTest
  @MethodSource("opennlp.benchmarks.differential.Task#withoutOfficialModels")
  void thePeersModelsGiveItsAnswersHere(Task task, String algorithm) throws Exception {
    byte[] model =
        task.train(Side.PEER, "Iterations=3 Cutoff=2 Algorithm=" + algorithm, forThePeer);
    task.compare("the peer", algorithm, model, input);
  }

  @ParameterizedTest
  @CsvSource({"PEER, PEER", "OURS, PEER", "OLD_PEER, OLD_PEER", "OURS, OLD_PEER"})
  void allGeneratorsInOneModelActAsInThePeer(Side trainer, Side peer) throws Exception {
    List<Generator> generators = new ArrayList<>(Descriptors.COMMON);
    generators.addAll(peer == Side.PEER ? List.of(Descriptors.DICTIONARY) : Descriptors.CLUSTERS);
    String xml =
        peer == Side.PEER
            ? Descriptors.current(false, generators)
            : Descriptors.classic(true, generators);
    byte[] model =
        TrainingCalls.names(
                BRIEFLY + "MAXENT", new NameSetup(xml, Descriptors.resources(xml), true, false))
            .by(trainer, forThePeer.names());
    Comparison.of(
            "names, all generators by " + trainer.label() + ", in " + peer.label(),
            NameCalls.find(model))
        .against(peer, NameCalls.find(model))
        .assertSameOn(input.names());
  }
}
