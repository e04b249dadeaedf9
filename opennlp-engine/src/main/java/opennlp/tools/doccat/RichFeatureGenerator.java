package opennlp.tools.doccat;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.HashIndex;
import opennlp.engine.hash.Part;
import opennlp.engine.template.WordForms;
import opennlp.engine.text.Chars;
import opennlp.tools.tokenize.SimpleTokenizer;

/**
 * Words, pairs of words and the character n-grams of words, each once per document. It ignores
 * case, and parts words from punctuation itself. A categorizer that is trained as a CRF has these
 * by default.
 */
public final class RichFeatureGenerator extends CompiledGenerator {
  private static final Part WORD = new Part("w=");
  private static final Part PAIR = new Part("ww=");
  private static final Part CHARACTERS = new Part("c=");
  private static final int SHORTEST = 3;
  private static final int LONGEST = 5;

  public RichFeatureGenerator() {}

  @Override
  void write(FeatureBuffer out, String[] text) {
    HashIndex seen = new HashIndex(1 << 8);
    String previous = "";
    for (String token : text) {
      for (String word : SimpleTokenizer.INSTANCE.tokenize(Chars.lower(WordForms.plain(token)))) {
        out.start(PAIR).add(previous).add(' ').add(word).endIfNew(seen);
        previous = word;
        if (out.start(WORD).add(word).endIfNew(seen)) {
          writeCharacters(out, " " + word + " ", seen);
        }
      }
    }
  }

  private static void writeCharacters(FeatureBuffer out, String padded, HashIndex seen) {
    for (int length = SHORTEST; length <= LONGEST; length++) {
      for (int from = 0; from + length <= padded.length(); from++) {
        out.start(CHARACTERS).add(padded, from, from + length).endIfNew(seen);
      }
    }
  }

  @Override
  String options() {
    return "";
  }

  @Override
  FeatureGenerator withOptions(String options) {
    return this;
  }
}
