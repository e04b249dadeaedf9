package opennlp.dl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import opennlp.dl.doccat.DocumentCategorizerDL;
import opennlp.dl.doccat.scoring.AverageClassificationScoringStrategy;
import opennlp.dl.namefinder.NameFinderDL;
import opennlp.dl.vectors.SentenceVectorsDL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures the resident size of the process on Linux. The POM fixes that of the heap. */
class NativeMemoryCheck {
  private static final String[] WORDS = {"Ann", "met", "Bo"};

  @TempDir Path folder;

  private interface Step {
    void run(int number) throws Exception;
  }

  private static double residentMebibytes() throws IOException {
    String status = Files.readString(Path.of("/proc/self/status"));
    return Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1024.0;
  }

  private static double growth(int warmUp, int count, String what, Step step) throws Exception {
    double before = 0;
    for (int number = 0; number < warmUp + count; number++) {
      if (number == warmUp) {
        before = residentMebibytes();
      }
      step.run(number);
    }
    double after = residentMebibytes();
    System.out.printf(Locale.ROOT, "%d %s: from %.1f to %.1f MiB%n", count, what, before, after);
    return after - before;
  }

  @Test
  void tenThousandCallsLeaveMemoryFlat() throws Exception {
    InferenceOptions options = new InferenceOptions();
    options.setThreads(1);
    var mean = new AverageClassificationScoringStrategy();
    try (var miniLm = new MiniLm(folder);
        var finder = new NameFinderDL(miniLm.names(), options);
        var categorizer = new DocumentCategorizerDL(miniLm.categories(), mean, options);
        var vectors = new SentenceVectorsDL(miniLm.vectors, options)) {
      Step call =
          number -> {
            String[] tokens = Arrays.copyOf(WORDS, 1 + number / 3 % WORDS.length);
            switch (number % 3) {
              case 0 -> finder.find(tokens);
              case 1 -> categorizer.categorize(tokens);
              default -> vectors.getVectors(String.join(" ", tokens));
            }
          };
      assertThat(growth(1_000, 10_000, "calls", call)).isLessThan(3);
    }
  }
}
