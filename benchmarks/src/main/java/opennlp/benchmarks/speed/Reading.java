package opennlp.benchmarks.speed;

import java.io.IOException;
import java.util.List;

/** A measured value, and the checksum of the answers given while it was measured. */
public record Reading(double value, long checksum) {
  private static final String MARK = "reading ";

  /** Finds the line that {@link #format} wrote among whatever else a JVM printed. */
  public static Reading parse(String output) throws IOException {
    String[] fields =
        output
            .lines()
            .filter(line -> line.startsWith(MARK))
            .findFirst()
            .orElseThrow(() -> new IOException("A JVM ended without a reading:\n" + output))
            .split(" ", -1);
    return new Reading(Double.parseDouble(fields[1]), Long.parseLong(fields[2]));
  }

  static double median(List<Reading> readings) {
    double[] values = readings.stream().mapToDouble(Reading::value).sorted().toArray();
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  public String format() {
    return MARK + value + " " + checksum;
  }
}
