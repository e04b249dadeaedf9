package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file of {@code -reportOutputFile}, against counts worked out by hand. */
class ReportTest {
  private Workspace user;

  @BeforeEach
  void enter(@TempDir Path folder) {
    user = new Workspace(folder);
  }

  /** The report, with each run of spaces as one. */
  private String report(String line) throws IOException {
    user.ok(line + " -reportOutputFile ./report");
    return Files.readString(user.folder().resolve("report")).replaceAll(" +", " ");
  }

  private String report(String evaluator, String test) throws IOException {
    user.write("test", test);
    return report(evaluator + " -model ./model -data ./test");
  }

  @Test
  void aTaggersReportCountsByTagAndByToken() throws IOException {
    user.train("POSTaggerTrainer -lang en", "Owls_N hunt_V");
    assertThat(report("POSTaggerEvaluator", "Owls_N hunt_N\nOwls_N hunt_V\nOwls_N"))
        .containsSubsequence(
            "=== Evaluation summary ===",
            "Number of sentences: 3\n Min sentence size: 1\n Max sentence size: 2\n",
            "Average sentence size: 1.67\n Tags count: 2\n Accuracy: 80%\n",
            "=== Tokens with the highest number of errors ===",
            "| hunt | 1 | 2 | 50% |\n--",
            "=== Most frequent tokens ===",
            "| 1 | 3 | Owls |\n| 2 | 2 | hunt |\n",
            "=== Detailed Accuracy By Tag ===",
            "| N | 1 | 4 | 0.25 | 1 | 0.75 | 0.857 |\n| V | 0 | 1 | 0 | 0.5 | 1 | 0.667 |\n",
            "=== Confusion matrix ===",
            " <3> 1 | 75% | a = N\n . <1> | 100% | b = V\n",
            "=== Confusion matrix for tokens ===",
            "[hunt]\n Accuracy: 50%\n",
            " <0> 1 | 0% | a = N\n",
            "<-end>");
  }

  @Test
  void aLemmatizersReportScoresLemmasAndListsPairsWhenTheyAreMany() throws IOException {
    user.train("LemmatizerTrainerME -lang en", "owls N owl\nhunt V hunt\n");
    assertThat(report("LemmatizerEvaluator", "owls N owls\nhunt V hunt")).contains("Accuracy: 50%");
    String many =
        IntStream.range(0, 300)
            .mapToObj(i -> "owls N lemma" + i + "\n\n")
            .collect(Collectors.joining());
    assertThat(report("LemmatizerEvaluator", many))
        .contains("| Reference | Prediction | Count |", "| lemma299 | owl | 1 |");
  }

  @Test
  void namesAreCountedByTokenAndCategoriesByDocument() throws IOException {
    user.train("TokenNameFinderTrainer -lang en", "<START:person> Ana <END> left");
    assertThat(report("TokenNameFinderEvaluator", "Ana left"))
        .contains("Accuracy: 50%", " <1> 1 | 50% | a = other")
        .doesNotContain("Most frequent");
    user.train("DoccatTrainer -lang en", "bird owls\ncar vans");
    assertThat(report("DoccatCrossValidator -lang en -data ./train -folds 3"))
        .contains("Number of sentences: 20", " <10> . | 100% | a = bird");
  }
}
