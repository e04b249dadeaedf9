package opennlp.tools.langdetect;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.linear.DistinctSum;
import opennlp.engine.linear.NgramRows;
import opennlp.engine.text.Chars;
import opennlp.tools.util.normalizer.AggregateCharSequenceNormalizer;
import opennlp.tools.util.normalizer.CharSequenceNormalizer;

/** The distinct character n-grams of a text, once it is normalized and in lower case. */
public final class DefaultLanguageDetectorContextGenerator
    implements LanguageDetectorContextGenerator {
  private static final long serialVersionUID = 1;

  private final int minLength;
  private final int maxLength;
  private final CharSequenceNormalizer normalizer;

  public DefaultLanguageDetectorContextGenerator(
      int minLength, int maxLength, CharSequenceNormalizer... normalizers) {
    if (minLength < 1 || maxLength < minLength) {
      throw new IllegalArgumentException(
          "N-grams need 1 <= minLength <= maxLength, but got "
              + minLength
              + " and "
              + maxLength
              + ".");
    }
    this.minLength = minLength;
    this.maxLength = maxLength;
    normalizer = new AggregateCharSequenceNormalizer(normalizers);
  }

  @Override
  public String[] getContext(CharSequence text) {
    FeatureBuffer out = FeatureBuffer.spelling();
    out.distinctNgrams(Part.NONE, prepared(text), minLength, maxLength);
    return out.names();
  }

  /** Adds the n-grams of a text to a sum. */
  void addTo(DistinctSum sum, LanguageDetectorModel model, CharSequence text) {
    if (maxLength <= NgramRows.LONGEST) {
      model.ngrams.addTo(sum, prepared(text), minLength, maxLength);
    } else {
      FeatureBuffer features = model.classifier.newBuffer();
      features.distinctNgrams(Part.NONE, prepared(text), minLength, maxLength);
      sum.drain(features);
    }
  }

  private String prepared(CharSequence text) {
    return Chars.lower(normalizer.normalize(text).toString());
  }
}
