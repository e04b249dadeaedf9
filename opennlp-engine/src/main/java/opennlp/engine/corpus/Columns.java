package opennlp.engine.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;

/** The layout of a corpus with one token to a line. */
public final class Columns {
  private final List<String> names;

  /** Takes what error messages call each column. */
  public Columns(String... names) {
    this.names = List.of(names);
  }

  /** One column of the rows. */
  public static String[] column(List<String[]> rows, int index) {
    String[] values = new String[rows.size()];
    Arrays.setAll(values, row -> rows.get(row)[index]);
    return values;
  }

  /** The values of a line. Tabs separate them if there are enough, so that one may hold a space. */
  public String[] parse(String line) throws InvalidFormatException {
    String[] byTabs = pieces(line, '\t');
    if (byTabs.length == names.size()) {
      return byTabs;
    }
    // Spaces cannot make up for a missing column in a line that has tabs between the others.
    String[] values = byTabs.length > 1 && names.size() > 3 ? byTabs : pieces(line, ' ');
    if (values.length == names.size()) {
      return values;
    }
    String[] byWhitespace = Chars.split(line);
    if (byTabs.length == 1 && byWhitespace.length == names.size()) {
      return byWhitespace;
    }
    int found = byTabs.length > 1 ? byTabs.length : values.length;
    throw new InvalidFormatException(
        Chars.quote(line)
            + " has "
            + found
            + (found == 1 ? " column" : " columns")
            + " instead of "
            + names.size()
            + ". Write one token to a line, with tabs between: "
            + String.join(", ", names)
            + ".");
  }

  /** The trimmed pieces between tabs and separators, without the empty ones. */
  private static String[] pieces(String line, char separator) {
    List<String> pieces = new ArrayList<>();
    for (int start = 0, end = 0; end <= line.length(); end++) {
      if (end == line.length() || line.charAt(end) == separator || line.charAt(end) == '\t') {
        int first = Chars.skipWhitespace(line, start, end);
        if (first < end) {
          pieces.add(line.substring(first, Chars.trimmedEnd(line, first, end)));
        }
        start = end + 1;
      }
    }
    return pieces.toArray(new String[0]);
  }
}
