package opennlp.tools.cmdline.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in plain text, with bars between its cells and dashed rules. */
final class Table {
  /** A longer cell sticks out, or one long token would widen every row. */
  private static final int WIDEST = 40;

  private final List<List<String>> rows = new ArrayList<>();

  Table(String... headings) {
    rows.add(List.of(headings));
  }

  void add(Object... cells) {
    rows.add(Stream.of(cells).map(String::valueOf).toList());
  }

  static String padded(String cell, int width) {
    return " ".repeat(Math.max(0, width - cell.length())) + cell;
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(WIDEST, row.get(i).length())));
    }
    String rule = "-".repeat(IntStream.of(widths).sum() + 3 * widths.length + 1) + "\n";
    StringBuilder text = new StringBuilder(rule);
    for (int row = 0; row < rows.size(); row++) {
      for (int i = 0; i < widths.length; i++) {
        text.append("| ").append(padded(rows.get(row).get(i), widths[i])).append(' ');
      }
      text.append("|\n").append(row == 0 ? rule : "");
    }
    return text.append(rule).toString();
  }
}
