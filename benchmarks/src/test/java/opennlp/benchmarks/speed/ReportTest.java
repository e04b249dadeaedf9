package opennlp.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ReportTest {
  @Test
  void rowHoldsMediansRatioAndLimit() {
    Map<Figure, Report.Pair> figures =
        Map.of(
            Figure.SPEED, new Report.Pair(readings(7, 9000, 1234, 1000), readings(7, 100, 200)),
            Figure.HEAP, new Report.Pair(readings(7, 40), readings(7, 5)));

    assertThat(Report.row("x", "1.0", 2, true, figures))
        .isEqualTo(
            "| x | 1.0 | 1,230 | 150 | **8.2** (5.0-90.0) | - | - | 40.0 | 5.0 | 74.0 | equal |");
  }

  @Test
  void rowShowsThatTheSidesGaveDifferentAnswers() {
    Map<Figure, Report.Pair> figures =
        Map.of(Figure.LOAD, new Report.Pair(readings(7, 1), readings(8, 1)));

    assertThat(Report.row("x", "1.0", 1, true, figures)).endsWith("| **differ** |");
    assertThat(Report.row("x", "1.0", 1, false, figures)).endsWith("| other models |");
  }

  private static List<Reading> readings(long checksum, double... values) {
    return DoubleStream.of(values).mapToObj(value -> new Reading(value, checksum)).toList();
  }
}
