package opennlp.tools.tokenize;

import java.util.BitSet;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashFilter;
import opennlp.engine.hash.Memo;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Weights;

/**
 * Decides all cuts of a chunk with about one look-up per character: the features of a pair of
 * characters are summed once per model, and prefix and suffix are hashed as the scan goes. It works
 * on margins, the score of label 1 less that of label 0.
 */
final class CutScorer {
  /** A perceptron's weights often cancel. Rounding must not break that tie, which label 0 wins. */
  private static final double TIE = 1e-11;

  private static final class Pair extends Memo.Entry {
    final double before;
    final double across;
    final double after;

    Pair(long key, double before, double across, double after) {
      super(key);
      this.before = before;
      this.across = across;
      this.after = after;
    }
  }

  private final LinearModel classifier;
  private final Weights weights;
  private final CutFeatures features;
  private final boolean splitIsOne;
  private final HashFilter forCuts;
  private final double bias;
  private final double atStart;
  private final double atEnd;
  private final Memo<Pair> pairs = new Memo<>(1 << 14);

  CutScorer(LinearModel classifier, CutFeatures features) {
    this.classifier = classifier;
    this.features = features;
    weights = classifier.weights();
    splitIsOne = classifier.getIndex(TokenizerME.SPLIT) == 1;
    forCuts = weights.favouring(splitIsOne ? 1 : 0);
    atStart = marginOf(CutFeatures.AT_START);
    atEnd = marginOf(CutFeatures.AT_END);
    bias = classifier.bias()[1] - classifier.bias()[0];
  }

  /** Marks each index before which the model cuts. The chunk has two characters or more. */
  void cut(String chunk, BitSet cuts) {
    int length = chunk.length();
    long[] affixes = affixHashes(chunk);
    double everywhere = bias + (CutFeatures.isEntity(chunk) ? marginOf(CutFeatures.ENTITY) : 0);
    double before = atStart;
    Pair across = pair(chunk.charAt(0), chunk.charAt(1));
    for (int i = 1; i < length; i++) {
      double margin = everywhere + before + across.across;
      before = across.before;
      if (i + 1 < length) {
        across = pair(chunk.charAt(i), chunk.charAt(i + 1));
        margin += across.after;
      } else {
        margin += atEnd + (features.isAbbreviation(chunk) ? marginOf(CutFeatures.ABBREVIATION) : 0);
      }
      // Few affixes speak for a cut, so most offsets are settled without a look at the big table.
      long prefix = affixes[2 * i - 2];
      long suffix = affixes[2 * i - 1];
      if ((isCut(margin) || forCuts.mayHave(prefix) || forCuts.mayHave(suffix))
          && isCut(
              margin
                  + weights.margin(weights.rowOf(prefix))
                  + weights.margin(weights.rowOf(suffix)))) {
        cuts.set(i);
      }
    }
  }

  private boolean isCut(double margin) {
    return (margin > TIE) == splitIsOne;
  }

  /** For each cut in turn, the hashes of its prefix and its suffix. */
  private long[] affixHashes(String chunk) {
    long[] hashes = new long[2 * chunk.length() - 2];
    long prefix = CutFeatures.PREFIX.hash();
    long suffixHead = CutFeatures.SUFFIX.hash();
    long suffix = 0;
    long power = 1;
    for (int i = 1, j = chunk.length() - 1; j > 0; i++, j--) {
      prefix = TextHash.extend(prefix, chunk.charAt(i - 1));
      hashes[2 * i - 2] = prefix;
      suffix += chunk.charAt(j) * power;
      power *= TextHash.BASE;
      hashes[2 * j - 1] = suffixHead * power + suffix;
    }

    return hashes;
  }

  private double marginOf(Part feature) {
    return weights.margin(weights.rowOf(feature.hash()));
  }

  private Pair pair(char left, char right) {
    long key = (long) left << 16 | right;
    Pair pair = pairs.get(key);
    if (pair == null) {
      FeatureBuffer out = classifier.newBuffer();
      CutFeatures.before(out, left, right);
      double before = weights.drainMargin(out);
      CutFeatures.across(out, left, right);
      double across = weights.drainMargin(out);
      CutFeatures.after(out, left, right);
      pair = new Pair(key, before, across, weights.drainMargin(out));
      pairs.put(pair);
    }
    return pair;
  }
}
