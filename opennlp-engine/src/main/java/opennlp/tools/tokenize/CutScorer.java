package opennlp.tools.tokenize;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Memo;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Weights;

/**
 * Decides all cuts of a chunk with three look-ups per character: the features of a pair of
 * characters are summed once per model, and prefix and suffix are hashed as the scan goes. It works
 * on margins, the score of label 1 less that of label 0.
 */
final class CutScorer {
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
  private final double atStart;
  private final double atEnd;
  private final Memo<Pair> pairs = new Memo<>(1 << 14);

  CutScorer(LinearModel classifier, CutFeatures features) {
    this.classifier = classifier;
    this.features = features;
    weights = classifier.weights();
    splitIsOne = classifier.getIndex(TokenizerME.SPLIT) == 1;
    atStart = weights.margin(CutFeatures.AT_START.hash());
    atEnd = weights.margin(CutFeatures.AT_END.hash());
  }

  /** By index, whether the model cuts before it. The chunk has two characters or more. */
  boolean[] cuts(String chunk) {
    int length = chunk.length();
    double[] margins = affixMargins(chunk);
    margins[1] += atStart;
    margins[length - 1] +=
        atEnd
            + (features.isAbbreviation(chunk)
                ? weights.margin(CutFeatures.ABBREVIATION.hash())
                : 0);
    for (int i = 1; i < length; i++) {
      Pair pair = pair(chunk.charAt(i - 1), chunk.charAt(i));
      margins[i - 1] += pair.after;
      margins[i] += pair.across;
      margins[i + 1] += pair.before;
    }
    double everywhere =
        classifier.bias()[1]
            - classifier.bias()[0]
            + (CutFeatures.isEntity(chunk) ? weights.margin(CutFeatures.ENTITY.hash()) : 0);
    boolean[] cuts = new boolean[length];
    for (int i = 1; i < length; i++) {
      cuts[i] = (margins[i] + everywhere > 0) == splitIsOne;
    }
    return cuts;
  }

  private double[] affixMargins(String chunk) {
    double[] margins = new double[chunk.length() + 1];
    long prefix = CutFeatures.PREFIX.hash();
    long suffixHead = CutFeatures.SUFFIX.hash();
    long suffix = 0;
    long power = 1;
    for (int i = 1, j = chunk.length() - 1; j > 0; i++, j--) {
      prefix = TextHash.extend(prefix, chunk.charAt(i - 1));
      margins[i] += weights.margin(prefix);
      suffix += chunk.charAt(j) * power;
      power *= TextHash.BASE;
      margins[j] += weights.margin(suffixHead * power + suffix);
    }
    return margins;
  }

  private Pair pair(char left, char right) {
    long key = (long) left << 16 | right;
    Pair pair = pairs.get(key);
    if (pair == null) {
      FeatureBuffer out = classifier.newBuffer();
      CutFeatures.before(out, left, right);
      double before = drain(out);
      CutFeatures.across(out, left, right);
      double across = drain(out);
      CutFeatures.after(out, left, right);
      pair = new Pair(key, before, across, drain(out));
      pairs.put(pair);
    }
    return pair;
  }

  private double drain(FeatureBuffer out) {
    double margin = 0;
    for (int i = 0; i < out.size(); i++) {
      margin += weights.margin(out.hash(i));
    }
    out.clear();
    return margin;
  }
}
