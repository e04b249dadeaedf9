package opennlp.tools.tokenize;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import opennlp.engine.hash.BitsMemo;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Memo;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import opennlp.engine.linear.Weights;
import opennlp.engine.text.Graphemes;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * Cuts chunks as a model says. The result depends on the chunk alone, so it is cached, unless a
 * user's generator made it.
 */
final class ChunkCutter {
  private static final int PLACES_AT_ONCE = 16;

  /** An estimate, which spares the buffer some growing. */
  private static final int FEATURES_PER_PLACE = 12;

  private static final class Probabilities extends Memo.Entry {
    final double[] byToken;

    Probabilities(long key, double[] byToken) {
      super(key);
      this.byToken = byToken;
    }
  }

  private final LinearModel classifier;
  private final int split;
  private final TokenContextGenerator generator;
  private final @Nullable CutScorer scorer;
  private final Predicate<String> leftWhole;

  /** For chunks shorter than 64 characters: bit i is set if a token ends at i. */
  private final BitsMemo knownEnds;

  private final Memo<Probabilities> knownProbabilities;

  ChunkCutter(LinearModel classifier, TokenizerFactory factory) {
    this.classifier = classifier;
    split = classifier.getIndex(TokenizerME.SPLIT);
    generator = factory.getContextGenerator();
    scorer = generator instanceof CutFeatures ours ? new CutScorer(classifier, ours) : null;
    leftWhole = factory.leftWhole();
    knownEnds = new BitsMemo(callsUserCode() ? 1 : 15);
    knownProbabilities = new Memo<>(callsUserCode() ? 0 : 1 << 15);
  }

  boolean callsUserCode() {
    return scorer == null && !(generator instanceof RichCuts.Generator);
  }

  /** Adds the tokens of the chunk in a range of the text. */
  void cut(String text, int from, int to, List<Span> tokens) {
    int start = from;
    if (!isCached(to - from)) {
      BitSet ends = ends(text.substring(from, to));
      for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
        tokens.add(new Span(start, from + end));
        start = from + end;
      }
      return;
    }
    long key = TextHash.key(text, from, to);
    long ends = knownEnds.get(key);
    if (ends == BitsMemo.MISSING) {
      ends = ends(text.substring(from, to)).toLongArray()[0];
      knownEnds.put(key, ends);
    }
    for (; ends != 0; ends &= ends - 1) {
      int end = from + Long.numberOfTrailingZeros(ends);
      tokens.add(new Span(start, end));
      start = end;
    }
  }

  private boolean isCached(int length) {
    return length < Long.SIZE && !callsUserCode();
  }

  private BitSet ends(String chunk) {
    BitSet ends = new BitSet();
    if (!leftWhole.test(chunk)) {
      if (scorer == null) {
        cutByFeatures(chunk, ends);
      } else {
        scorer.cut(chunk, ends);
      }
    }
    Graphemes graphemes = new Graphemes(chunk, chunk.length());
    for (int cut = ends.nextSetBit(0), boundary = 0; cut >= 0; cut = ends.nextSetBit(cut + 1)) {
      while (boundary < cut) {
        boundary = graphemes.next(boundary);
      }
      ends.set(cut, boundary == cut);
    }
    ends.set(chunk.length());
    return ends;
  }

  /** Looks up the features of many places together, so that their cache misses overlap. */
  private void cutByFeatures(String chunk, BitSet cuts) {
    Weights weights = classifier.weights();
    FeatureBuffer features = classifier.newBuffer();
    RowSum sum = classifier.newSum();
    Cuts places = Cuts.of(generator, chunk);
    int[] ends = new int[Math.min(PLACES_AT_ONCE, chunk.length())];
    features.reserve(FEATURES_PER_PLACE * ends.length);
    for (int first = 1; first < chunk.length(); first += ends.length) {
      int count = Math.min(ends.length, chunk.length() - first);
      for (int i = 0; i < count; i++) {
        if (places.rule(first + i) == Cuts.Rule.CLASSIFY) {
          places.write(features, first + i);
        }
        ends[i] = features.size();
      }
      long[] rows = weights.rowsOf(features, ends, count);
      for (int i = 0; i < count; i++) {
        Cuts.Rule rule = places.rule(first + i);
        weights.add(rows, i == 0 ? 0 : ends[i - 1], ends[i], sum.reset(classifier.bias()));
        boolean likely = Link.best(sum.total()) == split;
        cuts.set(first + i, rule == Cuts.Rule.CLASSIFY ? likely : rule == Cuts.Rule.CUT);
      }
    }
  }

  /**
   * Per token of a chunk, the product of the best outcome's probability inside it and at its end.
   */
  double[] probabilities(String text, int from, int to) {
    long key = TextHash.key(text, from, to);
    Probabilities known = knownProbabilities.get(key);
    if (known == null) {
      known = new Probabilities(key, probabilities(text.substring(from, to)));
      if (isCached(to - from)) {
        knownProbabilities.put(known);
      }
    }
    return known.byToken;
  }

  private double[] probabilities(String chunk) {
    BitSet ends = ends(chunk);
    double[] probabilities = new double[ends.cardinality()];
    Arrays.fill(probabilities, 1);
    FeatureBuffer features = classifier.newBuffer();
    RowSum sum = classifier.newSum();
    int classified = leftWhole.test(chunk) ? 0 : chunk.length();
    Cuts places = Cuts.of(generator, chunk);
    for (int i = 1, token = 0; i < classified; i++) {
      if (places.rule(i) == Cuts.Rule.CLASSIFY) {
        places.write(features, i);
        double[] outcomes = classifier.link().toProbabilities(classifier.scores(features, sum));
        probabilities[token] *= Math.max(outcomes[0], outcomes[1]);
      }
      token += ends.get(i) ? 1 : 0;
    }
    return probabilities;
  }
}
