package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page of {@code -reportOutputFile x.html}, against counts worked out by hand. */
class ReportPageTest {
  private Workspace user;

  @BeforeEach
  void enter(@TempDir Path folder) {
    user = new Workspace(folder);
  }

  private String page(String line) throws IOException {
    user.ok(line + " -reportOutputFile ./report.HTML");
    return Files.readString(user.folder().resolve("report.HTML"));
  }

  private String page(String evaluator, String test) throws IOException {
    user.write("test", test);
    return page(evaluator + " -model ./model -data ./test");
  }

  /** The page's words, with a mark as brackets and a space for any other tags. */
  private static String words(String page) {
    return page.substring(page.indexOf("<main>"))
        .replace("<mark>", "[")
        .replace("</mark>", "]")
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource({
    "POSTaggerTrainer, POSTaggerEvaluator, POSTaggerCrossValidator, Owls_N hunt_V, Owls_N hunt_N, N → V 1 Owls [hunt]",
    "LemmatizerTrainerME, LemmatizerEvaluator, LemmatizerCrossValidator, owls N owl|hunt V hunt|, owls N owls|hunt V hunt, owls → owl 1 [owls] hunt",
    "ChunkerTrainerME, ChunkerEvaluator, ChunkerCrossValidator, Owls N B-NP|hunt V B-VP|, Owls N B-NP|hunt V B-NP, NP → VP 1 Owls [hunt]",
    "TokenNameFinderTrainer, TokenNameFinderEvaluator, TokenNameFinderCrossValidator, <START> Ana <END> left|, <START:city> Ana <END> left, city → default 1 [Ana] left",
    "DoccatTrainer, DoccatEvaluator, DoccatCrossValidator, bird owls|bird owls|car vans, car owls, car → bird 1 owls",
    "LanguageDetectorTrainer, LanguageDetectorEvaluator, LanguageDetectorCrossValidator, eng~the owl|eng~the owl|deu~zum Kauz, deu~the owl, deu → eng 1 the owl"
  })
  void eachToolWithAReportWritesAPage(
      String trainer, String evaluator, String validator, String train, String test, String error)
      throws IOException {
    user.train(trainer + " -lang en", train.replace('|', '\n').replace('~', '\t'));

    assertThat(words(page(evaluator, test.replace('|', '\n').replace('~', '\t'))))
        .containsSubsequence("model on test", "Errors 1 ", "Errors in context", error);
    assertThat(words(page(validator + " -lang en -data ./train -folds 2 -cutoff 1")))
        .containsSubsequence("Cross-validation in 2 folds on train", "100.00%", "There are none.");
  }

  @Test
  void aTaggersPageScoresEachTag() throws IOException {
    user.train("POSTaggerTrainer -lang en", "Owls_N hunt_V");

    assertThat(words(page("POSTaggerEvaluator", "Owls_N hunt_N\nOwls_N hunt_V\nOwls_N")))
        .containsSubsequence(
            "Accuracy 80.00% Errors 1 Sentences 3 Tokens 5",
            "N 4 3 3 100.00% 75.00% 85.71% V 1 2 1 50.00% 100.00% 66.67%",
            "N V N 3 1 V 1 Errors in context");
  }

  @Test
  void aWrongBoundaryIsTwoErrorsThatShowEachOther() throws IOException {
    user.train("TokenNameFinderTrainer -lang en", "Dr <START:person> Ana <END> left");

    assertThat(words(page("TokenNameFinderEvaluator", "<START:person> Dr Ana <END> left")))
        .containsSubsequence(
            "F1 0.00% Precision 0.00% Recall 0.00% Errors 2",
            "no span → person 1 Dr [Ana] left Reference: Dr Ana (person)",
            "person → no span 1 [Dr Ana] left Predicted: Ana (person)");
  }

  @Test
  void markupInWordsLabelsAndFileNamesStaysText() throws IOException {
    user.train("POSTaggerTrainer -lang en", "Owls_N hunt_V");
    user.write("a&b", "<script>_\"><script> a&b\0_N");

    assertThat(page("POSTaggerEvaluator -model ./model -data ./a&b -encoding UTF-8"))
        .contains("<mark>&lt;script&gt;</mark> a&amp;b\uFFFD", "title=\"&quot;&gt;&lt;script&gt; →")
        .doesNotContain("<script", "a&b");
  }
}
