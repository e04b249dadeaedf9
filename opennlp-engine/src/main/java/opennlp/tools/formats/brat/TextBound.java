package opennlp.tools.formats.brat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;

/**
 * A line such as {@code T1 Person 0 3;4 6 Ida Bo}.
 *
 * @param fragments with the offsets as they are written
 * @param quoted the words that the line repeats from the text; none if it leaves them out
 */
record TextBound(String location, List<Span> fragments, List<String> quoted) {
  static TextBound parse(String line, String location) throws InvalidFormatException {
    String[] items = Chars.split(line);
    List<Span> fragments = new ArrayList<>();
    int next = 3;
    for (String start = item(items, 2); ; next++) {
      String[] endAndStart = item(items, next).split(";", 2);
      int from = offset(start, line);
      int to = offset(endAndStart[0], line);
      if (to < from) {
        throw new InvalidFormatException(
            items[0] + " ends at " + to + ", before its start at " + from + ". Swap the two.");
      }
      fragments.add(new Span(from, to, items[1]));
      if (endAndStart.length == 1) {
        break;
      }
      start = endAndStart[1];
    }
    return new TextBound(location, fragments, Arrays.asList(items).subList(next + 1, items.length));
  }

  /** The length of the fragments, or from first to last if that is more, in a text this long. */
  long extent(int textLength) {
    int start = fragments.stream().mapToInt(Span::getStart).min().orElse(0);
    int end = fragments.stream().mapToInt(Span::getEnd).max().orElse(0);
    return Math.max(
        Math.min(textLength, end - start),
        fragments.stream().mapToLong(fragment -> Math.min(textLength, fragment.length())).sum());
  }

  private static String item(String[] items, int index) {
    return index < items.length ? items[index] : "";
  }

  private static int offset(String digits, String line) throws InvalidFormatException {
    if (digits.isEmpty()
        || digits.length() > 9
        || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new InvalidFormatException(
          Chars.quote(line)
              + " is no span. Write an ID, a type, the start, the end and the text, as in"
              + " \"T1 Person 0 3 Ida\".");
    }
    return Integer.parseInt(digits);
  }
}
