package opennlp.tools.tokenize;

import java.util.Arrays;
import opennlp.engine.template.Abbreviations;
import opennlp.engine.text.Addresses;
import opennlp.engine.text.Graphemes;
import opennlp.tools.tokenize.Cuts.Rule;

/** The cuts that need no model: at and in addresses, abbreviations, emoji and typographic marks. */
final class CutRules {
  private CutRules() {}

  /** The rule for each index of a chunk, and for its end. */
  static Rule[] of(String chunk, Abbreviations abbreviations) {
    Rule[] rules = new Rule[chunk.length() + 1];
    Arrays.fill(rules, Rule.CLASSIFY);
    if (chunk.indexOf('.') > 0) {
      markAbbreviations(chunk, abbreviations, rules);
    }
    // An initial that more text follows does not get here: see Abbreviations.leadsOn.
    if (chunk.length() == 2 && Character.isUpperCase(chunk.charAt(0)) && chunk.charAt(1) == '.') {
      rules[1] = Rule.CUT;
    }
    for (Addresses.Range address : Addresses.in(chunk)) {
      markToken(address.start(), address.end(), rules);
    }
    Graphemes graphemes = new Graphemes(chunk, chunk.length());
    for (int start = 0, end; start < chunk.length(); start = end) {
      end = graphemes.next(start);
      if (isPicture(chunk.codePointAt(start), chunk.charAt(end - 1))
          || isTypographic(chunk, start)) {
        markToken(start, end, rules);
      } else {
        Arrays.fill(rules, start + 1, end, Rule.JOIN);
      }
    }
    return rules;
  }

  private static void markAbbreviations(String chunk, Abbreviations abbreviations, Rule[] rules) {
    for (int start = 0; start < chunk.length(); start++) {
      if (start == 0 || !continuesWord(chunk.charAt(start - 1))) {
        int end = abbreviations.end(chunk, start);
        if (end > start && endsWord(chunk, end)) {
          Arrays.fill(rules, start + 1, end, Rule.JOIN);
          rules[end] = Rule.CUT;
        }
      }
    }
  }

  /** One more full stop ends the sentence; two more make an ellipsis. */
  private static boolean endsWord(String chunk, int end) {
    return end == chunk.length()
        || !(Character.isLetter(chunk.charAt(end)) || chunk.startsWith("..", end));
  }

  private static boolean continuesWord(char c) {
    return c == '.' || Character.isLetter(c);
  }

  private static void markToken(int start, int end, Rule[] rules) {
    Arrays.fill(rules, start, end, Rule.JOIN);
    rules[start] = Rule.CUT;
    rules[end] = Rule.CUT;
  }

  /** Corpora have few of these marks. After a letter, an opening quote is part of a word. */
  private static boolean isTypographic(String chunk, int index) {
    char c = chunk.charAt(index);
    return c == '‘'
        ? index == 0 || !Character.isLetter(chunk.charAt(index - 1))
        : c >= '«' && "«»“”„—…".indexOf(c) >= 0;
  }

  /** The range covers emoji that are newer than the JDK; the last two end emoji such as keycaps. */
  private static boolean isPicture(int first, char last) {
    return (first >= 0x2100 && Character.getType(first) == Character.OTHER_SYMBOL)
        || (first >= 0x1F000 && first <= 0x1FAFF)
        || last == 0xFE0F
        || last == 0x20E3;
  }
}
