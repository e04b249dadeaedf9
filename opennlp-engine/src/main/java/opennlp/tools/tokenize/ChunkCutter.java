package opennlp.tools.tokenize;

import java.util.Arrays;
import java.util.regex.Pattern;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Memo;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import opennlp.engine.text.Graphemes;
import org.jspecify.annotations.Nullable;

/**
 * Cuts chunks as a model says. The result depends on the chunk alone, so it is cached, unless a
 * user's generator made it.
 */
final class ChunkCutter {
  private static final int CACHED_CHUNKS = 1 << 16;

  /** The tokens of a chunk. */
  static final class Cuts extends Memo.Entry {
    private final String chunk;

    /** Where each token ends in the chunk. */
    final int[] ends;

    private volatile double @Nullable [] probabilities;

    Cuts(long key, String chunk, int[] ends) {
      super(key);
      this.chunk = chunk;
      this.ends = ends;
    }
  }

  private final LinearModel classifier;
  private final TokenContextGenerator generator;
  private final @Nullable CutScorer scorer;
  private final @Nullable Pattern neverCut;
  private final Memo<Cuts> cache;

  ChunkCutter(LinearModel classifier, TokenizerFactory factory) {
    this.classifier = classifier;
    generator = factory.getContextGenerator();
    scorer = generator instanceof CutFeatures ours ? new CutScorer(classifier, ours) : null;
    neverCut = factory.isUseAlphaNumericOptmization() ? factory.getAlphaNumericPattern() : null;
    cache = new Memo<>(scorer == null ? 0 : CACHED_CHUNKS);
  }

  boolean callsUserCode() {
    return scorer == null;
  }

  Cuts cut(String text, int from, int to) {
    long key = TextHash.extend(TextHash.EMPTY, text, from, to);
    Cuts cuts = cache.get(key);
    if (cuts == null || cuts.chunk.length() != to - from || !text.startsWith(cuts.chunk, from)) {
      String chunk = text.substring(from, to);
      cuts = new Cuts(key, chunk, isLeftWhole(chunk) ? new int[] {chunk.length()} : ends(chunk));
      if (scorer != null && chunk.length() <= Memo.LONGEST_WORD) {
        cache.put(cuts);
      }
    }
    return cuts;
  }

  private boolean isLeftWhole(String chunk) {
    return chunk.length() == 1 || (neverCut != null && neverCut.matcher(chunk).matches());
  }

  private int[] ends(String chunk) {
    boolean[] cuts = scorer == null ? cutsOneByOne(chunk) : scorer.cuts(chunk);
    Graphemes graphemes = new Graphemes(chunk, chunk.length());
    int[] ends = new int[chunk.length()];
    int count = 0;
    for (int i = 1, boundary = 0; i < cuts.length; i++) {
      while (cuts[i] && boundary < i) {
        boundary = graphemes.next(boundary);
      }
      if (cuts[i] && boundary == i) {
        ends[count++] = i;
      }
    }
    ends[count++] = chunk.length();
    return Arrays.copyOf(ends, count);
  }

  private boolean[] cutsOneByOne(String chunk) {
    FeatureBuffer features = classifier.newBuffer();
    RowSum sum = classifier.newSum();
    int split = classifier.getIndex(TokenizerME.SPLIT);
    boolean[] cuts = new boolean[chunk.length()];
    for (int i = 1; i < cuts.length; i++) {
      CutFeatures.write(generator, features, chunk, i);
      cuts[i] = Link.best(classifier.scores(features, sum)) == split;
    }
    return cuts;
  }

  /** Per token, the product of the best outcome's probability inside it and at its end. */
  double[] probabilities(Cuts cuts) {
    double[] probabilities = cuts.probabilities;
    if (probabilities == null) {
      probabilities = new double[cuts.ends.length];
      Arrays.fill(probabilities, 1);
      FeatureBuffer features = classifier.newBuffer();
      RowSum sum = classifier.newSum();
      int classified = isLeftWhole(cuts.chunk) ? 0 : cuts.chunk.length();
      for (int i = 1, token = 0; i < classified; i++) {
        CutFeatures.write(generator, features, cuts.chunk, i);
        double[] outcomes = classifier.link().toProbabilities(classifier.scores(features, sum));
        probabilities[token] *= Math.max(outcomes[0], outcomes[1]);
        token += cuts.ends[token] == i ? 1 : 0;
      }
      cuts.probabilities = probabilities;
    }
    return probabilities;
  }
}
