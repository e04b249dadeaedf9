package opennlp.engine.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import opennlp.engine.linear.Link;
import org.junit.jupiter.api.Test;

class BeamSearchTest {
  /** Scores that depend on the position and the last two labels, at random. */
  private record RandomLattice(int length, int labels, long seed, double spread)
      implements Lattice {
    @Override
    public int memory() {
      return 2;
    }

    @Override
    public Link link() {
      return Link.SOFTMAX;
    }

    @Override
    public double[] scores(Hypothesis history) {
      return scores(history.length(), history.parent().label(), history.label());
    }

    double[] scores(int position, int beforeLast, int last) {
      return new SplittableRandom(seed + 1000L * position + 30L * beforeLast + last)
          .doubles(labels)
          .map(x -> x * spread)
          .toArray();
    }
  }

  private record Candidate(List<Integer> labels, double score) {
    int back(int steps) {
      return labels.size() < steps ? -1 : labels.get(labels.size() - steps);
    }
  }

  private static boolean allows(int last, int label) {
    return label % 2 == 0 || last == label - 1;
  }

  /** The textbook search, position by position. */
  private static List<Candidate> plainSearch(RandomLattice lattice, int width) {
    List<Candidate> pool = List.of(new Candidate(List.of(), 0));
    for (int position = 0; position < lattice.length(); position++) {
      List<Candidate> next = new ArrayList<>();
      for (Candidate parent : pool.subList(0, Math.min(width, pool.size()))) {
        double[] p =
            Link.SOFTMAX.toProbabilities(lattice.scores(position, parent.back(2), parent.back(1)));
        extend(parent, p, Arrays.stream(p).sorted().toArray()[Math.max(0, p.length - width)], next);
        if (next.isEmpty()) {
          extend(parent, p, 0, next);
        }
      }
      next.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
      pool = next;
    }
    return pool;
  }

  private static void extend(Candidate parent, double[] p, double threshold, List<Candidate> pool) {
    for (int label = 0; label < p.length; label++) {
      if (p[label] >= threshold && allows(parent.back(1), label)) {
        List<Integer> labels = new ArrayList<>(parent.labels());
        labels.add(label);
        pool.add(new Candidate(labels, parent.score() + Math.log(p[label])));
      }
    }
  }

  @Test
  void bestFirstFindsWhatThePlainSearchFinds() {
    Random random = new Random(3);
    for (int run = 0; run < 2000; run++) {
      RandomLattice lattice =
          new RandomLattice(
              random.nextInt(12), 1 + random.nextInt(9), random.nextLong(), 1 + random.nextInt(20));
      int width = 1 + random.nextInt(5);
      int count = 1 + random.nextInt(12);
      List<Candidate> expected = plainSearch(lattice, width);
      List<Hypothesis> found =
          BeamSearch.top(
              lattice,
              (history, label) -> allows(history.label(), label),
              width,
              count,
              Double.NEGATIVE_INFINITY);
      assertThat(found).hasSize(Math.min(count, expected.size()));
      for (int i = 0; i < found.size(); i++) {
        assertThat(Arrays.stream(found.get(i).labels()).boxed().toList())
            .isEqualTo(expected.get(i).labels());
        assertThat(found.get(i).score()).isCloseTo(expected.get(i).score(), within(1e-6));
      }
    }
  }

  @Test
  void labelsThatTieWithTheLastChoiceAreKept() {
    assertThat(Choices.top(new double[] {1, 3, 1, 0, 1}, Link.SOFTMAX, 2, null).labels)
        .containsExactly(1, 0, 2, 4);
    assertThat(Choices.top(new double[] {1, 1, 3, 2}, Link.SOFTMAX, 2, null).labels)
        .containsExactly(2, 3);
  }

  @Test
  void aVeryLongSentenceNeverRunsOutOfScore() {
    assertThat(BeamSearch.best(new RandomLattice(100_000, 8, 1, 0.1), LabelFilter.ANY, 3).score())
        .isLessThan(-100_000);
  }

  @Test
  void aFilterThatAllowsNothingIsReported() {
    assertThatThrownBy(
            () -> BeamSearch.best(new RandomLattice(2, 3, 1, 1), (history, label) -> false, 3))
        .hasMessageContaining("validator");
  }
}
