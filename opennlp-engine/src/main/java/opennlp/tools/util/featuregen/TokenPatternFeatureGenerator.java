package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;
import opennlp.engine.template.WordShape;
import opennlp.engine.text.Chars;
import opennlp.tools.tokenize.SimpleTokenizer;
import opennlp.tools.tokenize.Tokenizer;

/**
 * The pieces of a token such as {@code A-1b}: their number, their classes, and those that are
 * words.
 */
public final class TokenPatternFeatureGenerator extends TemplateGenerator {
  private static final Part PIECE = new Part("st=");
  private static final Part COUNT = new Part("stn=");
  private static final Part TWO_CLASSES = new Part("pt2=");
  private static final Part THREE_CLASSES = new Part("pt3=");
  private static final Part ALL_CLASSES = new Part("pta=");

  /** Takes runs of letters, of digits, or of one and the same other char as the pieces. */
  public TokenPatternFeatureGenerator() {
    this(new SimpleTokenizer());
  }

  /** Takes the pieces from a tokenizer, whose result must depend on its input alone. */
  public TokenPatternFeatureGenerator(Tokenizer tokenizer) {
    super(
        Template.ofWord(
            (out, word) ->
                write(
                    out,
                    word,
                    tokenizer instanceof SimpleTokenizer ? runs(word) : tokenizer.tokenize(word))));
  }

  /**
   * The simple tokenizer keeps grapheme clusters whole, but models were trained on runs of chars.
   */
  private static String[] runs(String word) {
    List<String> runs = new ArrayList<>();
    for (String chunk : Chars.split(word)) {
      int start = 0;
      for (int i = 1; i <= chunk.length(); i++) {
        if (i == chunk.length() || kindOf(chunk.charAt(i)) != kindOf(chunk.charAt(start))) {
          runs.add(chunk.substring(start, i));
          start = i;
        }
      }
    }
    return runs.toArray(new String[0]);
  }

  /** One char stands for all letters and one for all digits; any other stands for itself. */
  private static char kindOf(char c) {
    if (Character.isAlphabetic(c)) {
      return 'a';
    }
    return Character.isDigit(c) ? '0' : c;
  }

  private static void write(FeatureBuffer out, String word, String[] pieces) {
    if (pieces.length == 1) {
      out.start(PIECE).addLower(word).end();
      return;
    }
    out.start(COUNT).addNumber(pieces.length).end();
    Part[] classes = new Part[pieces.length];
    Arrays.setAll(classes, i -> WordShape.of(pieces[i]));
    for (int i = 0; i < pieces.length; i++) {
      if (i + 1 < pieces.length) {
        out.start(TWO_CLASSES).add(classes[i]).add(classes[i + 1]).end();
      }
      if (i + 2 < pieces.length) {
        out.start(THREE_CLASSES).add(classes[i]).add(classes[i + 1]).add(classes[i + 2]).end();
      }
      if (pieces[i].chars().allMatch(c -> c < 0x80 && Character.isLetter(c))) {
        out.start(PIECE).addLower(pieces[i]).end();
      }
    }
    out.start(ALL_CLASSES);
    for (Part shape : classes) {
      out.add(shape);
    }
    out.end();
  }
}
