package opennlp.tools.cmdline.report;

import java.util.Collection;
import java.util.List;
import opennlp.tools.util.Span;

/**
 * An error in its context. The rivals are the spans of the other side that overlap it with other
 * boundaries. Each part has a greatest length, and takes no longer to make in a longer sample.
 */
record Excerpt(String before, String focus, String after, String rivals) {
  private static final int CONTEXT = 50;
  private static final int FOCUS = 200;
  private static final int RIVALS = 100;

  static Excerpt of(List<String> words, Span span, Collection<Span> rivals) {
    StringBuilder others = new StringBuilder();
    for (Span rival : rivals) {
      if (others.length() > RIVALS) {
        break;
      }
      others.append(others.isEmpty() ? "" : ", ").append(start(covered(words, rival), RIVALS));
      others.append(" (").append(rival.getType()).append(')');
    }
    return new Excerpt(
        end(words.subList(0, span.getStart())),
        start(covered(words, span), FOCUS),
        start(words.subList(span.getEnd(), words.size()), CONTEXT),
        shortened(others, RIVALS));
  }

  private static List<String> covered(List<String> words, Span span) {
    return words.subList(span.getStart(), span.getEnd());
  }

  private static String start(List<String> words, int most) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words.size() && text.length() <= most; i++) {
      String word = words.get(i);
      text.append(i == 0 ? "" : " ").append(word, 0, Math.min(word.length(), most + 1));
    }
    int space = text.length() > most ? text.lastIndexOf(" ", most - 1) : -1;
    return space > most / 2 ? text.substring(0, space) + " …" : shortened(text, most);
  }

  private static String end(List<String> words) {
    StringBuilder text = new StringBuilder();
    for (int i = words.size() - 1; i >= 0 && text.length() <= CONTEXT; i--) {
      String word = words.get(i);
      text.insert(0, i == words.size() - 1 ? "" : " ");
      text.insert(0, word, Math.max(0, word.length() - CONTEXT - 1), word.length());
    }
    int from = text.length() - CONTEXT;
    if (from <= 0) {
      return text.toString();
    }
    int space = text.indexOf(" ", from - 1);
    if (space >= 0) {
      return "…" + text.substring(space);
    }
    return "…" + text.substring(Character.isLowSurrogate(text.charAt(from)) ? from + 1 : from);
  }

  /** The text, or its start and an ellipsis. A surrogate pair stays whole. */
  static String shortened(CharSequence text, int most) {
    if (text.length() <= most) {
      return text.toString();
    }
    return text.subSequence(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most) + "…";
  }
}
