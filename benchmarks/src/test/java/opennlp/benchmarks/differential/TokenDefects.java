package opennlp.benchmarks.differential;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import opennlp.benchmarks.compare.Offsets;
import opennlp.benchmarks.compare.Result;

/** Turns the answer of the peer's learnable tokenizer into the one that we give on purpose. */
final class TokenDefects {
  private static final Pattern CLUSTER = Pattern.compile("\\X");

  private TokenDefects() {}

  /**
   * Drops the tail that the peer emits a second time after an abbreviation, and joins the tokens
   * that it cut inside a grapheme cluster. We take no decision inside a cluster, so the probability
   * of a token that holds a longer one is left open.
   */
  static Result corrected(String text, Result peer) {
    BitSet inside = new BitSet();
    CLUSTER.matcher(text).results().forEach(found -> inside.set(found.start() + 1, found.end()));
    List<Offsets> tokens = new ArrayList<>();
    List<Double> probabilities = new ArrayList<>();
    int end = -1;
    for (int i = 0; i < peer.labels().size(); i++) {
      Offsets token = (Offsets) peer.labels().get(i);
      if (token.start() < end) {
        continue;
      }
      if (token.start() == end && inside.get(end)) {
        token = new Offsets(tokens.remove(tokens.size() - 1).start(), token.end());
        probabilities.remove(probabilities.size() - 1);
      }
      boolean holdsCluster = !inside.get(token.start() + 1, token.end()).isEmpty();
      tokens.add(token);
      probabilities.add(holdsCluster ? Result.ANY : peer.probabilities().get(i));
      end = token.end();
    }
    return new Result(tokens, probabilities, 0);
  }
}
