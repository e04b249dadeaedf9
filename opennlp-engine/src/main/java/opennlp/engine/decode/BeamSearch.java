package opennlp.engine.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Beam search: at each position the {@code width} best hypotheses go on, each with those of its
 * {@code width} likeliest labels that the filter allows.
 *
 * <p>It runs best first across positions. A score only falls as a hypothesis grows, so hypotheses
 * still reach each position in the order of their scores, the first {@code width} of them are its
 * beam, and the first to reach the end is the result. But none that scores below the result is ever
 * extended, which for a confident model is most of the beam.
 */
public final class BeamSearch {
  /** A hypothesis in the beam, with the next label to try after it. */
  private static final class Branch implements Comparable<Branch> {
    final Hypothesis hypothesis;
    final int order;
    final @Nullable Branch earlierInBeam;
    final Choices likeliest;
    Choices choices;
    int next = -1;
    double nextScore;

    Branch(Hypothesis hypothesis, int order, @Nullable Branch earlierInBeam, Choices likeliest) {
      this.hypothesis = hypothesis;
      this.order = order;
      this.earlierInBeam = earlierInBeam;
      this.likeliest = likeliest;
      this.choices = likeliest;
    }

    @Override
    public int compareTo(Branch other) {
      if (nextScore != other.nextScore) {
        return nextScore > other.nextScore ? -1 : 1;
      }
      return Integer.compare(order, other.order);
    }
  }

  private final Lattice lattice;
  private final LabelFilter filter;
  private final int width;
  private final double minScore;
  private final PriorityQueue<Branch> queue = new PriorityQueue<>();

  /** The best branch that has come since the last was taken. It mostly goes next, unqueued. */
  private @Nullable Branch held;

  /** By position: the latest member of its beam, its size, and whether any label came out of it. */
  private final @Nullable Branch[] beams;

  private final int[] beamSizes;
  private final boolean[] fertile;
  private int branches;

  private BeamSearch(Lattice lattice, LabelFilter filter, int width, double minScore) {
    this.lattice = lattice;
    this.filter = filter;
    this.width = width;
    this.minScore = minScore;
    beams = new Branch[lattice.length()];
    beamSizes = new int[lattice.length()];
    fertile = new boolean[lattice.length()];
  }

  /** The best sequence. */
  public static Hypothesis best(Lattice lattice, LabelFilter filter, int width) {
    return only(top(lattice, filter, width, 1, Double.NEGATIVE_INFINITY));
  }

  static Hypothesis only(List<Hypothesis> best) {
    if (best.isEmpty()) {
      throw new IllegalStateException(
          "The sequence validator allows no sequence of outcomes for this sentence.");
    }
    return best.get(0);
  }

  /** Up to {@code count} sequences that score above {@code minScore}, best first. */
  public static List<Hypothesis> top(
      Lattice lattice, LabelFilter filter, int width, int count, double minScore) {
    requireSome(count);
    if (lattice.length() == 0) {
      return List.of(Hypothesis.EMPTY);
    }
    return new BeamSearch(lattice, filter, width, minScore).run(count);
  }

  static void requireSome(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Asked for " + count + " sequences; ask for at least 1.");
    }
  }

  private List<Hypothesis> run(int count) {
    List<Hypothesis> results = new ArrayList<>(1);
    // Once the beam of a position is full, nothing before that position matters any more.
    int lastFull = 0;
    admit(Hypothesis.EMPTY, count);
    for (Branch branch = take(); branch != null && results.size() < count; branch = take()) {
      if (branch.hypothesis.length() < lastFull) {
        continue;
      }
      Hypothesis longer =
          new Hypothesis(
              branch.hypothesis,
              branch.choices.labels[branch.next],
              branch.choices.logProbabilities[branch.next]);
      if (longer.length() == beams.length) {
        results.add(longer);
      } else if (admit(longer, count) == width) {
        lastFull = longer.length();
        continue;
      }
      offerNext(branch);
    }
    return results;
  }

  /** Adds a hypothesis to the beam of its position, and returns the size of that beam. */
  private int admit(Hypothesis hypothesis, int count) {
    int position = hypothesis.length();
    Branch branch = new Branch(hypothesis, branches++, beams[position], likeliestAfter(hypothesis));
    beams[position] = branch;
    if (offerNext(branch)) {
      fertile[position] = true;
    } else if (!fertile[position]) {
      // The filter refuses all likely labels, and the search would end here: try the unlikely.
      branch.choices =
          Choices.top(
              lattice.scores(hypothesis),
              lattice.link(),
              Math.max(width, count),
              label -> filter.allows(hypothesis, label));
      branch.next = -1;
      fertile[position] = offerNext(branch);
    }
    return ++beamSizes[position];
  }

  private Choices likeliestAfter(Hypothesis hypothesis) {
    int memory = lattice.memory();
    if (memory != Lattice.WHOLE_HISTORY) {
      for (Branch other = beams[hypothesis.length()]; other != null; other = other.earlierInBeam) {
        if (hypothesis.endsLike(other.hypothesis, memory)) {
          return other.likeliest;
        }
      }
    }
    return lattice.choices(hypothesis, width);
  }

  /** Queues the branch with its next allowed label, if it has one. */
  private boolean offerNext(Branch branch) {
    while (++branch.next < branch.choices.size()) {
      branch.nextScore = branch.hypothesis.score() + branch.choices.logProbabilities[branch.next];
      if (branch.nextScore > minScore
          && filter.allows(branch.hypothesis, branch.choices.labels[branch.next])) {
        put(branch);
        return true;
      }
    }
    return false;
  }

  private void put(Branch branch) {
    if (held == null) {
      held = branch;
    } else if (held.compareTo(branch) < 0) {
      queue.add(branch);
    } else {
      queue.add(held);
      held = branch;
    }
  }

  private @Nullable Branch take() {
    Branch best = held;
    held = null;
    Branch queued = queue.peek();
    if (best != null && (queued == null || best.compareTo(queued) < 0)) {
      return best;
    }
    queue.poll();
    if (best != null) {
      queue.add(best);
    }
    return queued;
  }
}
