package opennlp.tools.langdetect;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.hash.Part;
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
    write(out, text, new HashIndex(0));
    return out.names();
  }

  /** Writes the n-grams that are not among those seen. */
  void write(FeatureBuffer out, CharSequence input, HashIndex seen) {
    out.ngrams(
        Part.NONE, Chars.lower(normalizer.normalize(input).toString()), minLength, maxLength, seen);
  }
}
