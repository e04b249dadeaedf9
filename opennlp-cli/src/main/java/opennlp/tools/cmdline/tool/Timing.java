package opennlp.tools.cmdline.tool;

import java.util.Locale;

/** Words for how long something took, from a reading of {@link System#nanoTime}. */
public final class Timing {
  private Timing() {}

  public static String since(long start) {
    return String.format(Locale.ROOT, "%.3fs", (System.nanoTime() - start) / 1e9);
  }

  /** The block of rate, count and time that follows a run over sentences or documents. */
  public static String throughput(long start, long count, String unit) {
    double rate = count * 1e9 / Math.max(1, System.nanoTime() - start);
    return String.format(
        Locale.ROOT,
        "\n\nAverage: %.1f %s/s \nTotal: %d %s\nRuntime: %s\n",
        rate,
        unit,
        count,
        unit,
        since(start));
  }
}
