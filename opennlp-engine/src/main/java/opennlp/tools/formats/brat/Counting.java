package opennlp.tools.formats.brat;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;

/**
 * One way to count the offsets of a text. Tools differ in it, and a text may have been saved again
 * since it was annotated, so the right way is the one that finds the words that each span quotes.
 */
final class Counting {
  private static final int AS_SAVED = 0;

  private final String text;

  /** For each offset, the index in the text. */
  private final int[] indexes;

  private int size;

  /** Takes what a byte-order mark, a line end and a character beyond U+FFFF each count for. */
  private Counting(String text, int mark, int lineEnd, int astral) {
    this.text = text;
    int breaks = lineEnd == 2 ? (int) text.chars().filter(c -> c == '\n' || c == '\r').count() : 0;
    this.indexes = new int[text.length() + breaks + mark + 1];
    size = mark;
    for (int i = 0, width; i < text.length(); i += width) {
      int c = text.codePointAt(i);
      width = Character.charCount(c);
      int counts = width == 2 ? astral : 1;
      if (lineEnd != AS_SAVED && (c == '\r' || c == '\n')) {
        width = text.startsWith("\r\n", i) ? 2 : 1;
        counts = lineEnd;
      }
      for (int unit = 0; unit < counts; unit++) {
        indexes[size++] = i;
      }
    }
    indexes[size++] = text.length();
  }

  /** The way that all the lines fit. */
  static Counting of(String text, List<TextBound> lines) throws InvalidFormatException {
    Counting best = new Counting(text, 0, AS_SAVED, 1);
    int fitting = best.fitting(lines);
    for (int way = 1; way < 12 && fitting < lines.size(); way++) {
      Counting other = new Counting(text, way / 6, way / 2 % 3, 1 + way % 2);
      int count = other.fitting(lines);
      if (count > fitting) {
        best = other;
        fitting = count;
      }
    }
    if (fitting < lines.size()) {
      throw best.misfit(lines.get(fitting));
    }
    return best;
  }

  /** The spans of the lines, with indexes of the text. */
  List<Span> spans(List<TextBound> lines, boolean joins) {
    List<Span> spans = new ArrayList<>();
    for (TextBound line : lines) {
      spans.addAll(spansOf(line, joins));
    }
    spans.sort(null);
    return List.copyOf(spans);
  }

  /** How many lines fit, up to the first that does not. */
  private int fitting(List<TextBound> lines) {
    int count = 0;
    while (count < lines.size() && isInside(lines.get(count)) && fits(lines.get(count))) {
      count++;
    }
    return count;
  }

  private boolean isInside(TextBound line) {
    return line.fragments().stream().allMatch(fragment -> fragment.getEnd() < size);
  }

  /** White space is left out, because a line cannot quote a line end. */
  private boolean fits(TextBound line) {
    String quoted = String.join("", line.quoted());
    int matched = 0;
    for (Span fragment : quoted.isEmpty() ? List.<Span>of() : line.fragments()) {
      for (int i = indexes[fragment.getStart()]; i < indexes[fragment.getEnd()]; i++) {
        char c = text.charAt(i);
        if (!Chars.isWhitespace(c)
            && (matched == quoted.length() || quoted.charAt(matched++) != c)) {
          return false;
        }
      }
    }
    return matched == quoted.length();
  }

  /** Trims the fragments, and may join those that have only white space between them. */
  private List<Span> spansOf(TextBound line, boolean joins) {
    List<Span> spans = new ArrayList<>();
    for (Span fragment : line.fragments().stream().sorted().toList()) {
      int to = indexes[fragment.getEnd()];
      int start = Chars.skipWhitespace(text, indexes[fragment.getStart()], to);
      int end = Chars.trimmedEnd(text, start, to);
      if (start == end) {
        continue;
      }
      if (joins && !spans.isEmpty()) {
        Span last = spans.get(spans.size() - 1);
        if (Chars.skipWhitespace(text, last.getEnd(), start) >= start) {
          spans.remove(spans.size() - 1);
          start = last.getStart();
          end = Math.max(end, last.getEnd());
        }
      }
      spans.add(new Span(start, end, fragment.getType()));
    }
    return spans;
  }

  private InvalidFormatException misfit(TextBound line) {
    Span first = line.fragments().get(0);
    String found =
        isInside(line)
            ? "has "
                + Chars.quote(text.substring(indexes[first.getStart()], indexes[first.getEnd()]))
                + " at "
                + first.getStart()
            : "ends at " + (size - 1);
    return new InvalidFormatException(
        line.location()
            + ": This span quotes "
            + Chars.quote(String.join(" ", line.quoted()))
            + ", but the text "
            + found
            + ". Restore the text that was annotated, or correct the offsets.");
  }
}
