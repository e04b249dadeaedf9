package opennlp.benchmarks.compare;

import java.util.List;

/**
 * Our results for an input, put before the peer, which answers with its own probabilities for the
 * same labels, in the same order.
 *
 * @param <I> the input
 */
public record Claim<I>(I input, List<Result> results) {

  /** Returns an answer to one of the results; like that one, it has a score only in a ranking. */
  public static Result answer(
      Result claimed, List<?> labels, double score, double... probabilities) {
    return Result.ranked(labels, claimed.score() == 0 ? 0 : score, probabilities);
  }
}
