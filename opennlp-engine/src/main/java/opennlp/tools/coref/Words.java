package opennlp.tools.coref;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** A sentence as the features read it. An index outside it gives a mark for its edge. */
final class Words {
  private static final String EDGE = "<>";

  /** Longer words are cut, so that no feature costs more than a constant. */
  private static final int LONGEST_WORD = 48;

  /** After so many sentences, a quotation that is still open is taken for a stray mark. */
  private static final int LONGEST_QUOTATION = 8;

  final int index;
  final int size;

  /** In lower case; empty if unknown. */
  final String speaker;

  /** The turn of speech, counted through the document. */
  final int turn;

  /** Who had the turn before; empty if nobody. */
  final String lastSpeaker;

  private final List<String> forms;
  private final String[] words;
  private final String[] tags;
  private final @Nullable Span[] names;

  /** For each token, the number of its quotation in the document, or 0. */
  private final int[] quotations;

  private int quotationCount;

  /** The sentence in which the open quotation began, or -1. */
  private int quotedSince = -1;

  Words(CorefSentence sentence, @Nullable Words before) {
    forms = sentence.tokens();
    size = forms.size();
    index = before == null ? 0 : before.index + 1;
    speaker = normal(requireNonNullElse(sentence.speaker(), ""));
    boolean goesOn = before == null || before.speaker.equals(speaker);
    turn = before == null ? 0 : before.turn + (goesOn ? 0 : 1);
    lastSpeaker = before == null ? "" : goesOn ? before.lastSpeaker : before.speaker;
    words = forms.stream().map(Words::normal).toArray(String[]::new);
    tags = new String[size];
    for (int i = 0; i < size; i++) {
      // A contraction that was left whole, such as "she's" with PRON+AUX, counts as its first word.
      String[] parts = sentence.tags().get(i).split("\\+", 2);
      if (parts.length > 1 && words[i].indexOf('\'') > 0) {
        words[i] = words[i].substring(0, words[i].indexOf('\''));
      }
      tags[i] = Tags.penn(parts[0], words[i]);
    }
    names = new Span[size];
    int covered = 0;
    for (Span name : sentence.names()) {
      if (name.getStart() >= covered) {
        covered = name.getEnd();
        Arrays.fill(names, name.getStart(), covered, name);
      }
    }
    if (before != null) {
      quotationCount = before.quotationCount;
      quotedSince =
          goesOn && index - before.quotedSince <= LONGEST_QUOTATION ? before.quotedSince : -1;
    }
    quotations = new int[size];
    for (int i = 0; i < size; i++) {
      quotations[i] = readQuotation(words[i]);
    }
  }

  private static String normal(String word) {
    return Chars.lower(word.substring(0, Math.min(word.length(), LONGEST_WORD))).replace('’', '\'');
  }

  private int readQuotation(String word) {
    if (word.equals("“") || word.equals("``") || (word.equals("\"") && quotedSince < 0)) {
      quotedSince = index;
      quotationCount++;
    } else if (word.equals("”") || word.equals("''") || word.equals("\"")) {
      quotedSince = -1;
    }
    return quotedSince < 0 ? 0 : quotationCount;
  }

  private boolean has(int token) {
    return token >= 0 && token < size;
  }

  /** The token in lower case. */
  String word(int token) {
    return has(token) ? words[token] : EDGE;
  }

  String tag(int token) {
    return has(token) ? tags[token] : EDGE;
  }

  /** The word if it is a function word or a mark, else its tag. */
  String outline(int token) {
    return Tags.isContent(tag(token)) ? tag(token) : word(token);
  }

  boolean isNoun(int token) {
    return tag(token).startsWith("NN");
  }

  boolean isProper(int token) {
    return tag(token).startsWith("NNP");
  }

  boolean isVerb(int token) {
    return tag(token).startsWith("VB") || is(token, "MD");
  }

  boolean is(int token, String tag) {
    return tag(token).equals(tag);
  }

  boolean isCapitalized(int token) {
    return !words[token].isEmpty() && Character.isUpperCase(forms.get(token).charAt(0));
  }

  boolean isAllCapitals(int token) {
    return words[token].length() > 1
        && forms.get(token).chars().limit(LONGEST_WORD).noneMatch(Character::isLowerCase)
        && isCapitalized(token);
  }

  /** The name that holds the token. */
  @Nullable Span name(int token) {
    return has(token) ? names[token] : null;
  }

  int quotation(int token) {
    return quotations[token];
  }
}
