package opennlp.tools.doccat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;

/** Each run of tokens with a length in a range: {@code ng=:dogs:bark}. */
public final class NGramFeatureGenerator extends CompiledGenerator {
  private static final Part NGRAM = new Part("ng=");
  private static final int MAX_LENGTH = 100;

  private final int minLength;
  private final int maxLength;

  /** Pairs of tokens. */
  public NGramFeatureGenerator() throws InvalidFormatException {
    this(2, 2);
  }

  public NGramFeatureGenerator(int minLength, int maxLength) throws InvalidFormatException {
    if (minLength < 1 || maxLength < minLength || maxLength > MAX_LENGTH) {
      throw new InvalidFormatException(
          "N-grams need 1 <= min <= max <= "
              + MAX_LENGTH
              + ", but got "
              + minLength
              + " and "
              + maxLength
              + ".");
    }
    this.minLength = minLength;
    this.maxLength = maxLength;
  }

  @Override
  void write(FeatureBuffer out, String[] text) {
    for (int start = 0; start < text.length; start++) {
      for (int end = start + minLength; end <= Math.min(text.length, start + maxLength); end++) {
        out.start(NGRAM);
        for (int i = start; i < end; i++) {
          out.add(':').add(text[i]);
        }
        out.end();
      }
    }
  }

  @Override
  String options() {
    return minLength == 2 && maxLength == 2 ? "" : minLength + "-" + maxLength;
  }

  @Override
  FeatureGenerator withOptions(String options) throws InvalidFormatException {
    Matcher range = Pattern.compile("(\\d{1,3})-(\\d{1,3})").matcher(options);
    if (!range.matches()) {
      throw new InvalidFormatException(
          Chars.quote(options)
              + " is no range of n-gram lengths. The model is damaged: copy or train it again.");
    }
    return new NGramFeatureGenerator(
        Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
  }
}
