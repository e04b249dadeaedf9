package opennlp.benchmarks.compare;

import java.util.List;
import java.util.stream.IntStream;

/** How our answer to one input stands to the peer's. */
enum Verdict {
  SAME,
  /** The labels part ways where the peer itself finds both ways equally likely. */
  TIE,
  /** The same once the peer's answer is corrected for a defect that we do not reproduce. */
  DELIBERATE,
  DIFFERENT;

  /** Whether two rankings, or two single results, agree at every rank. */
  static boolean same(List<Result> ours, List<Result> peer) {
    return ours.size() == peer.size()
        && IntStream.range(0, ours.size()).allMatch(i -> ours.get(i).matches(peer.get(i)));
  }

  /** Whether ours is a ranking of the right size, to which the peer gives our probabilities. */
  static boolean confirmed(List<Result> ours, List<Result> peer, List<Result> rescored) {
    return ours.size() == peer.size() && same(ours, rescored) && isRanking(ours);
  }

  /** Whether every difference between two rankings of one size starts at a tie that they show. */
  static boolean partAtTies(List<Result> ours, List<Result> peer) {
    boolean afterTie = false;
    for (int rank = 0; rank < ours.size(); rank++) {
      Result result = ours.get(rank);
      if (!result.matches(peer.get(rank))) {
        // With cached features, a tie for the best also changes the probabilities of the others.
        boolean moved =
            afterTie
                && peer.stream()
                    .anyMatch(r -> result.labels().equals(r.labels()) || result.forksAtTieWith(r));
        if (!moved && !result.forksAtTieWith(peer.get(rank))) {
          return false;
        }
        afterTie = true;
      }
    }
    return true;
  }

  private static boolean isRanking(List<Result> results) {
    for (int rank = 1; rank < results.size(); rank++) {
      if (results.get(rank).score() > results.get(rank - 1).score() + Result.TOLERANCE) {
        return false;
      }
    }
    return results.stream().map(Result::labels).distinct().count() == results.size();
  }
}
