package opennlp.engine.template;

import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.text.Chars;

/** Features that the fixed feature sets of several tasks have in common. */
public final class CommonFeatures {
  private static final Part SUFFIX = new Part("suf=");
  private static final Part PREFIX = new Part("pre=");
  private static final Part HYPHEN = new Part("h");
  private static final Part CAPITAL = new Part("c");
  private static final Part DIGIT = new Part("d");
  private static final Part LAST_LABEL = new Part("t=");
  private static final Part LAST_LABELS = new Part("t2=");

  private CommonFeatures() {}

  /** One suffix per length. Lengths beyond the word's repeat the whole word. */
  public static void suffixes(FeatureBuffer out, String word, int shortest, int longest) {
    for (int length = shortest; length <= longest; length++) {
      out.start(SUFFIX).add(word, Math.max(0, word.length() - length), word.length()).end();
    }
  }

  /** One prefix per length. Lengths beyond the word's repeat the whole word. */
  public static void prefixes(FeatureBuffer out, String word, int shortest, int longest) {
    for (int length = shortest; length <= longest; length++) {
      out.start(PREFIX).add(word, 0, Math.min(length, word.length())).end();
    }
  }

  /** Marks for a hyphen, an ASCII capital and an ASCII digit. */
  public static void marks(FeatureBuffer out, String word) {
    if (word.indexOf('-') >= 0) {
      out.emit(HYPHEN);
    }
    if (Chars.containsAny(word, 'A', 'Z')) {
      out.emit(CAPITAL);
    }
    if (Chars.containsAny(word, '0', '9')) {
      out.emit(DIGIT);
    }
  }

  /** The last label, and the last two. */
  public static Template latestLabels() {
    return Template.of(
        Template.Reads.LABELS,
        (out, sentence, index, history) -> {
          Part last = history.label(index - 1);
          Part beforeLast = history.label(index - 2);
          if (last != null) {
            out.start(LAST_LABEL).add(last).end();
            if (beforeLast != null) {
              out.start(LAST_LABELS).add(beforeLast).add(',').add(last).end();
            }
          }
        });
  }
}
