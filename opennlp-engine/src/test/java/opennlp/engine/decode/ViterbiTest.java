package opennlp.engine.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import opennlp.engine.linear.Link;
import org.junit.jupiter.api.Test;

/** Against the enumeration of all sequences of small random lattices. */
class ViterbiTest {
  private static final int LABELS = 4;

  private record Route(int[] labels, double probability) {}

  private record Given(double[][] table) implements Lattice {
    @Override
    public int length() {
      return table.length;
    }

    @Override
    public int memory() {
      return 0;
    }

    @Override
    public Link link() {
      return Link.SOFTMAX;
    }

    @Override
    public double[] scores(Hypothesis history) {
      return table[history.length()].clone();
    }
  }

  private final Random random = new Random(5);
  private final Transfers transfers = new Transfers(LABELS);

  private Given lattice(double spread) {
    for (int row = 0; row < LABELS + 2; row++) {
      for (int label = 0; label < LABELS; label++) {
        transfers.set(row, label, 2 * random.nextGaussian());
      }
    }
    double[][] table = new double[1 + random.nextInt(5)][];
    Arrays.setAll(table, i -> random.doubles(LABELS, -spread, spread).toArray());
    return new Given(table);
  }

  private List<Route> all(Given lattice) {
    List<Route> paths = new ArrayList<>();
    for (int code = 0; code < 1 << 2 * lattice.length(); code++) {
      int[] labels = new int[lattice.length()];
      int row = transfers.start();
      double score = 0;
      for (int i = 0; i < labels.length; i++) {
        labels[i] = code >> 2 * i & 3;
        score += transfers.weights[row][labels[i]] + lattice.table[i][labels[i]];
        row = labels[i];
      }
      paths.add(new Route(labels, Math.exp(score + transfers.weights[transfers.end()][row])));
    }
    double total = paths.stream().mapToDouble(Route::probability).sum();
    return paths.stream()
        .map(path -> new Route(path.labels, path.probability / total))
        .sorted(Comparator.comparingDouble(path -> -path.probability))
        .toList();
  }

  @Test
  void theBestSequenceComesWithItsMarginals() {
    for (int round = 0; round < 200; round++) {
      Given lattice = lattice(round % 2 == 0 ? 2 : 12);
      List<Route> paths = all(lattice);
      Hypothesis best = new Viterbi(transfers).best(lattice, LabelFilter.ANY);
      assertThat(best.labels()).isEqualTo(paths.get(0).labels);
      for (int i = 0; i < lattice.length(); i++) {
        int position = i;
        double marginal =
            paths.stream()
                .filter(path -> path.labels[position] == best.labels()[position])
                .mapToDouble(Route::probability)
                .sum();
        assertThat(best.probabilities()[i]).isCloseTo(marginal, within(1e-6));
      }
    }
  }

  @Test
  void theTopSequencesAreTheLikeliestThatTheFilterAllows() {
    LabelFilter noRepeats = (history, label) -> history.label() != label;
    for (int round = 0; round < 200; round++) {
      Given lattice = lattice(3);
      LabelFilter filter = round % 2 == 0 ? LabelFilter.ANY : noRepeats;
      List<Route> paths =
          all(lattice).stream()
              .filter(
                  path ->
                      filter == LabelFilter.ANY
                          || IntStream.range(1, path.labels.length)
                              .allMatch(i -> path.labels[i] != path.labels[i - 1]))
              .limit(5)
              .toList();
      Viterbi search = new Viterbi(transfers);
      List<Hypothesis> top = search.top(lattice, filter, 5, Double.NEGATIVE_INFINITY);
      assertThat(top).hasSameSizeAs(paths);
      for (int rank = 0; rank < top.size(); rank++) {
        assertThat(top.get(rank).labels()).isEqualTo(paths.get(rank).labels);
        assertThat(Math.exp(top.get(rank).score()))
            .isCloseTo(paths.get(rank).probability, within(1e-6));
      }
      assertThat(search.best(lattice, filter).labels()).isEqualTo(paths.get(0).labels);
    }
  }

  @Test
  void aLongSentenceWithExtremeScoresHasFiniteMarginals() {
    lattice(1);
    double[][] table = new double[20_000][];
    Arrays.setAll(table, i -> random.doubles(LABELS, -2000, 2000).toArray());
    transfers.set(0, 1, -1e9);
    assertThat(
            Arrays.stream(
                    new Viterbi(transfers).best(new Given(table), LabelFilter.ANY).probabilities())
                .allMatch(p -> p >= 0 && p <= 1.000001))
        .isTrue();
  }
}
