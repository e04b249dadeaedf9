package opennlp.engine.template;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;

/**
 * The building blocks of the feature sets that go with the CRF. Models hold these features' names,
 * so what a block writes must never change.
 */
public final class RichFeatures {
  private static final Part PLAIN = new Part("W=");
  private static final Part FOLDED = new Part("w=");
  private static final Part SHAPE = new Part("s=");
  private static final Part LONG_SHAPE = new Part("S=");
  private static final Part PREFIX = new Part("p=");
  private static final Part SUFFIX = new Part("x=");
  private static final Part PIECE = new Part("h=");
  private static final Part CASING = new Part("case=");

  private RichFeatures() {}

  /**
   * The spelling of the token: the word, its shapes, its affixes up to a length, and its pieces
   * between hyphens.
   */
  public static Template spelling(int longestPrefix, int longestSuffix) {
    return Template.ofForms(
        (out, word) -> {
          String plain = word.plain();
          String folded = word.folded();
          out.start(PLAIN).add(plain).end();
          out.start(LONG_SHAPE).add(WordForms.shape(plain, 4)).end();
          writeWord(out, word, longestSuffix);
          for (int length = 0, end = 0; length < longestPrefix && end < folded.length(); length++) {
            end += Character.charCount(folded.codePointAt(end));
            out.start(PREFIX).add(folded, 0, end).end();
          }
          int hyphen = folded.lastIndexOf('-');
          if (hyphen > 0) {
            out.start(PIECE).add(folded, 0, folded.indexOf('-') + 1).end();
            out.start(PIECE).add(folded, hyphen, folded.length()).end();
          }
        });
  }

  /** The word, shape and suffixes of the tokens at a distance on either side. */
  public static List<Template> neighbours(int distance, int longestSuffix) {
    Template word = Template.ofForms((out, token) -> writeWord(out, token, longestSuffix));
    return List.of(word.shifted(-distance, "-" + distance), word.shifted(distance, "+" + distance));
  }

  /** The words of a stretch of offsets, without their order. */
  public static List<Template> bag(String name, int first, int last) {
    Template word = Template.ofForms((out, token) -> out.start(FOLDED).add(token.folded()).end());
    return IntStream.rangeClosed(first, last)
        .mapToObj(offset -> word.shifted(offset, name))
        .toList();
  }

  private static void writeWord(FeatureBuffer out, WordForms word, int longestSuffix) {
    String folded = word.folded();
    out.start(FOLDED).add(folded).end();
    out.start(SHAPE).add(word.shape()).end();
    for (int length = 0, start = folded.length(); length < longestSuffix && start > 0; length++) {
      start -= Character.charCount(folded.codePointBefore(start));
      out.start(SUFFIX).add(folded, start, folded.length()).end();
    }
  }

  /**
   * The token's shape together with how the sentence uses capitals, which tells how much that shape
   * says.
   */
  public static Template casing() {
    Function<String[], Character> casing = RichFeatures::casingOf;
    return Template.of(
        Template.Reads.SENTENCE,
        (out, sentence, index, history) ->
            out.start(CASING)
                .add(sentence.analysed(casing))
                .add(index == 0 ? '^' : ' ')
                .add(sentence.forms(index).shape())
                .end());
  }

  private static char casingOf(String[] tokens) {
    int lower = 0;
    int title = 0;
    int upper = 0;
    for (String token : tokens) {
      int first = token.isEmpty() ? ' ' : token.codePointAt(0);
      if (Character.isLowerCase(first)) {
        lower++;
      } else if (Character.isUpperCase(first)
          && Character.isLowerCase(token.codePointBefore(token.length()))) {
        title++;
      } else if (Character.isUpperCase(first)) {
        upper++;
      }
    }
    if (title + upper == 0) {
      return 'l';
    }
    return upper > lower + title ? 'U' : lower == 0 ? 'T' : title > lower ? 't' : 'n';
  }

  /**
   * Features of several tokens, such as {@code w-1,s0}: forms with their offsets. The forms are w
   * (the folded word), s (its shape), x (its last three characters) and t (its tag).
   *
   * @param patterns with white space between them
   */
  public static Template conjunctions(String patterns) {
    return Template.of(Template.Reads.SENTENCE, new Conjunctions(patterns));
  }
}
