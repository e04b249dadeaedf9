package opennlp.benchmarks.speed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the Markdown table. */
final class Report {
  static final String HEADER =
      """
      | Component | Peer | Tokens/s, ours | Tokens/s, peer | Ratio (range) \
      | Load ms, ours | Load ms, peer | Heap MB, ours | Heap MB, peer | Heap limit | Checksums |
      |---|---|--:|--:|--:|--:|--:|--:|--:|--:|---|\
      """;

  private static final int CACHE_MEGABYTES_PER_MODEL = 32;

  /** The readings of both sides for one figure, one from each JVM. */
  record Pair(List<Reading> ours, List<Reading> peer) {}

  private Report() {}

  /** Returns a row, with dashes for the figures that were not measured. */
  static String row(
      String name, String peer, int models, boolean sameAnswers, Map<Figure, Pair> figures) {
    List<String> cells = new ArrayList<>(List.of(name, peer));
    Pair speed = figures.get(Figure.SPEED);
    Pair load = figures.get(Figure.LOAD);
    Pair heap = figures.get(Figure.HEAP);
    cells.addAll(speed == null ? List.of("-", "-", "-") : speed(speed));
    cells.addAll(load == null ? List.of("-", "-") : load(load));
    cells.addAll(heap == null ? List.of("-", "-", "-") : heap(heap, models));
    String verdict = figures.values().stream().allMatch(Report::agree) ? "equal" : "**differ**";
    cells.add(sameAnswers ? verdict : "other models");
    return "| " + String.join(" | ", cells) + " |";
  }

  private static List<String> speed(Pair pair) {
    double ours = Reading.median(pair.ours());
    double peer = Reading.median(pair.peer());
    DoubleSummaryStatistics ourRange = range(pair.ours());
    DoubleSummaryStatistics peerRange = range(pair.peer());
    String ratio =
        String.format(
            Locale.ROOT,
            "**%.1f** (%.1f-%.1f)",
            ours / peer,
            ourRange.getMin() / peerRange.getMax(),
            ourRange.getMax() / peerRange.getMin());
    return List.of(threeDigits(ours), threeDigits(peer), ratio);
  }

  private static List<String> load(Pair pair) {
    return List.of(
        threeDigits(Reading.median(pair.ours())), threeDigits(Reading.median(pair.peer())));
  }

  private static List<String> heap(Pair pair, int models) {
    double peer = Reading.median(pair.peer());
    double limit = 2 * peer + CACHE_MEGABYTES_PER_MODEL * models;
    return Stream.of(Reading.median(pair.ours()), peer, limit)
        .map(size -> size.isInfinite() ? "still growing" : String.format(Locale.ROOT, "%.1f", size))
        .toList();
  }

  private static boolean agree(Pair pair) {
    Stream<Reading> all = Stream.concat(pair.ours().stream(), pair.peer().stream());
    return all.mapToLong(Reading::checksum).distinct().count() == 1;
  }

  private static DoubleSummaryStatistics range(List<Reading> readings) {
    return readings.stream().mapToDouble(Reading::value).summaryStatistics();
  }

  private static String threeDigits(double value) {
    return String.format(Locale.ROOT, "%,.0f", BigDecimal.valueOf(value).round(new MathContext(3)));
  }
}
