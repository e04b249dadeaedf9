package opennlp.benchmarks.workload;

import opennlp.tools.util.Span;

/** Folds results into a number, at a cost that is small beside that of making them. */
final class Checksum {
  private Checksum() {}

  static long add(long sum, int start, int end) {
    return 31 * (31 * sum + start) + end;
  }

  static long add(long sum, String label) {
    return add(sum, label.length(), label.isEmpty() ? 0 : label.charAt(label.length() - 1));
  }

  static long add(long sum, Span[] spans) {
    for (Span span : spans) {
      sum = add(sum, span.getStart(), span.getEnd());
    }
    return sum;
  }

  static long add(long sum, String[] labels) {
    for (String label : labels) {
      sum = add(sum, label);
    }
    return sum;
  }
}
