package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each component is trained, run, scored and cross-validated, with the output that scripts read.
 */
class ComponentToolsTest {
  private static final String PERFECT = "Precision: 1.0\nRecall: 1.0\nF-Measure: 1.0\n";
  private static final String SPEED =
      "\n\nAverage: \\d+\\.\\d (sent|doc)/s \nTotal: \\d+ \\1\nRuntime: \\d+\\.\\d{3}s\n";

  private Workspace user;

  @BeforeEach
  void enter(@TempDir Path folder) {
    user = new Workspace(folder);
  }

  private Run evaluate(String evaluator, String test) throws IOException {
    user.write("test", test);
    return user.ok(evaluator + " -model ./model -data ./test -misclassified true");
  }

  private String crossValidate(String validator) {
    return user.ok(validator + " -data ./train -folds 2 -cutoff 1").out();
  }

  private static String afterSpeed(Run run) {
    assertThat(run.out()).containsPattern("\\A" + SPEED + "\n");
    return run.out().replaceFirst(SPEED + "\n", "");
  }

  @Test
  void sentences() throws IOException {
    user.train("SentenceDetectorTrainer -lang en", "Owls hunt.\nDr. Ek naps.\n");
    assertThat(
            user.ok("SentenceDetector ./model", "Owls hunt. Dr. Ek\nnaps.\n\n\nOwls hunt.").out())
        .isEqualTo("Owls hunt.\nDr. Ek\nnaps.\n\nOwls hunt.\n\n");
    Run run = evaluate("SentenceDetectorEvaluator", "Owls hunt.\nDr.\nEk naps.");
    assertThat(run.out())
        .isEqualTo("Evaluating ... \nPrecision: 0.5\nRecall: 0.3333333333333333\nF-Measure: 0.4\n");
    assertThat(run.err())
        .contains("False positives: {\nDr. Ek naps.\n} False negatives: {\nDr.\nEk naps.\n}\n\n");
    assertThat(crossValidate("SentenceDetectorCrossValidator -lang en")).isEqualTo(PERFECT);
  }

  @Test
  void tokens() throws IOException {
    user.train("TokenizerTrainer -lang en", "Dr. Ek naps<SPLIT>.");
    assertThat(user.ok("TokenizerME ./model", "Dr. Ek naps.\n\n").out())
        .isEqualTo("Dr. Ek naps .\n\n");
    Run run = evaluate("TokenizerMEEvaluator", "Ek naps.");
    assertThat(run.out())
        .isEqualTo(
            "Evaluating ... done\n\nPrecision: 0.3333333333333333\nRecall: 0.5\nF-Measure: 0.4\n");
    assertThat(run.err())
        .contains(
            "Expected: {\nEk naps.}\nPredicted: {\nEk naps<SPLIT>.}\nFalse positives: {\nnaps\n.\n} False negatives: {\nnaps.\n}\n\n");
    assertThat(crossValidate("TokenizerCrossValidator -lang en")).isEqualTo(PERFECT);
  }

  @Test
  void tags() throws IOException {
    user.train("POSTaggerTrainer -lang en", "Owls_NNS hunt_VBP ._.");
    Run tagged = user.ok("POSTagger ./model", "Owls hunt .\n\n");
    assertThat(tagged.out()).isEqualTo("Owls_NNS hunt_VBP ._.\n\n");
    assertThat(tagged.err().replace("\r", ""))
        .matches(
            "Loading POS Tagger model \\.{3} done \\(\\d+\\.\\d{3}s\\)\n"
                + SPEED
                + "Execution time: .*\n");
    Run run = evaluate("POSTaggerEvaluator", "Owls_NNS hunt_NN ._.\nOwls_NNS");
    assertThat(run.out()).isEqualTo("Evaluating ... done\n\nAccuracy: 0.75\n");
    assertThat(run.err())
        .containsOnlyOnce("Expected")
        .contains("Errors: {\nTok: Ref | Pred\n---------------\nhunt: NN | VBP\n}\n\n");
    assertThat(user.ok("POSTaggerEvaluator -model ./model -data ./test -misclassified false").err())
        .doesNotContain("Expected");
    assertThat(crossValidate("POSTaggerCrossValidator -lang en"))
        .isEqualTo("done\n\nAccuracy: 1.0\n");
  }

  @Test
  void lemmas() throws IOException {
    user.train("LemmatizerTrainerME -lang en", "owls\tNNS\towl\nhunt\tVBP\thunt\n");
    Run lemmatized = user.ok("LemmatizerME ./model", "owls_NNS hunt\nowls_NNS hunt_VBP\n\n");
    assertThat(lemmatized.out()).isEqualTo("owls\tNNS\towl\nhunt\tVBP\thunt\n\n\n");
    assertThat(lemmatized.err())
        .contains("Invalid format:\nowls_NNS hunt\nstandard input:1: \"hunt\"");
    Run run = evaluate("LemmatizerEvaluator", "owls NNS owls\nhunt VBP hunt");
    assertThat(run.out()).isEqualTo("Evaluating ... done\n\nAccuracy: 0.5\n");
    assertThat(run.err()).contains("owls: owls | owl\n");
    assertThat(crossValidate("LemmatizerCrossValidator -lang en"))
        .isEqualTo("done\n\nAccuracy: 1.0\n");
  }

  @Test
  void names() throws IOException {
    user.train(
        "TokenNameFinderTrainer -lang en",
        "<START:person> Ana <END> left <START:city> Oslo <END> .\n");
    assertThat(user.ok("TokenNameFinder ./model", "Ana left Oslo .\n\n").out())
        .isEqualTo("<START:person> Ana <END> left <START:city> Oslo <END> .\n\n");
    Run run =
        evaluate(
            "TokenNameFinderEvaluator",
            "<START:person> Ana <END> left <START:person> Oslo . <END>");
    assertThat(afterSpeed(run))
        .isEqualTo(
            """
        Evaluated 1 samples with 2 entities; found: 2 entities; correct: 1.
               TOTAL: precision:   50.00%;  recall:   50.00%; F1:   50.00%.
              person: precision:  100.00%;  recall:   50.00%; F1:   66.67%. [target:   2; tp:   1; fp:   0]
                city: precision:    0.00%;  recall:    0.00%; F1:    0.00%. [target:   0; tp:   0; fp:   1]

        """);
    assertThat(run.err())
        .contains("False positives: {\n[Oslo]\n} False negatives: {\n[Oslo .]\n}\n\n");
    assertThat(crossValidate("TokenNameFinderCrossValidator -lang en -detailedF false"))
        .isEqualTo("done\n\n" + PERFECT);
    assertThat(crossValidate("TokenNameFinderCrossValidator -lang en -type name"))
        .contains("name: precision:  100.00%", "[target:  20; tp:  20;")
        .doesNotContain("city");
  }

  @Test
  void theNamesOfSeveralModelsAreMergedAndTheLongerWins() throws IOException {
    user.train(
        "TokenNameFinderTrainer -lang en -nameTypes city",
        "<START:person> Ana <END> <START:city> Lund <END> left <START:city> Oslo <END>");
    Files.move(user.folder().resolve("model"), user.folder().resolve("cities"));
    assertThat(user.ok("TokenNameFinder ./cities", "Ana Lund left Oslo").out())
        .startsWith("Ana <START:city> Lund");
    user.train("TokenNameFinderTrainer -lang en -type person", "<START> Ana Lund <END> left Oslo");
    assertThat(user.ok("TokenNameFinder ./cities ./model", "Ana Lund left Oslo").out())
        .isEqualTo("<START:person> Ana Lund <END> left <START:city> Oslo <END>\n");
  }

  @Test
  void chunks() throws IOException {
    user.train("ChunkerTrainerME -lang en", "Owls NNS B-NP\nhunt VBP B-VP\n. . O\n");
    assertThat(
            user.ok(
                    "ChunkerME ./model",
                    "Owls_NNS hunt_VBP ._.\nOwls_NNS hunt_VBP\nOwls\nOwls_NNS\n\n")
                .out())
        .isEqualTo(
            " [NP Owls_NNS ] [VP hunt_VBP ] ._.\n [NP Owls_NNS ] [VP hunt_VBP]\n [NP Owls_NNS ]\n \n");
    Run run = evaluate("ChunkerEvaluator", "Owls NNS B-NP\nhunt VBP I-NP\n. . O");
    assertThat(afterSpeed(run))
        .containsSubsequence("with 1 entities; found: 2 entities; correct: 0.", " NP: ", " VP: ");
    assertThat(run.err())
        .contains("False positives: {\n[Owls, hunt]\n} False negatives: {\n[Owls hunt]\n}\n");
    assertThat(crossValidate("ChunkerCrossValidator -lang en"))
        .startsWith("Evaluated 10 samples with 20 entities; found: 20 entities; correct: 20.\n");
  }

  @Test
  void categories() throws IOException {
    user.train("DoccatTrainer -lang en", "bird owls hunt\ncar vans honk");
    assertThat(user.ok("Doccat ./model", "owls\nhunt\n\nvans honk\n").out())
        .isEqualTo("bird\towls hunt\ncar\tvans honk\n");
    Run run = evaluate("DoccatEvaluator", "bird owls\nbird vans");
    assertThat(afterSpeed(run)).isEqualTo("Accuracy: 0.5\nNumber of documents: 2\n");
    assertThat(run.err()).contains("Expected: {\nbird\tvans}\nPredicted: {\ncar\tvans}\n\n");
    assertThat(user.ok("DoccatCrossValidator -lang en -data ./train").out())
        .isEqualTo("done\n\nAccuracy: 1.0\nNumber of documents: 20\n");
  }

  @Test
  void languages() throws IOException {
    user.train("LanguageDetectorTrainer", "eng\tthe owls\nfin\tpöllöt");
    assertThat(user.ok("LanguageDetector ./model", "the\nowls\n\npöllöt\n").out())
        .isEqualTo("eng\tthe\nowls\n\nfin\tpöllöt\n\n");
    Run run = evaluate("LanguageDetectorEvaluator", "eng\tthe owls\neng\tpöllöt");
    assertThat(afterSpeed(run)).isEqualTo("Accuracy: 0.5\nNumber of documents: 2\n");
    assertThat(run.err()).contains("eng\tfin\tpöllöt\n");
    assertThat(user.ok("LanguageDetectorCrossValidator -data ./train -folds 3").out())
        .isEqualTo("done\n\nAccuracy: 1.0\nNumber of documents: 20\n");
  }

  @Test
  void theToolsWithoutAModel() throws IOException {
    assertThat(user.ok("SimpleTokenizer", "\uFEFFOwls hunt.\r\n\r\n").out())
        .isEqualTo("Owls hunt .\n\n");
    user.write(
        "rules", "<dictionary><entry operation='MOVE_LEFT'><token>.</token></entry></dictionary>");
    assertThat(user.ok("DictionaryDetokenizer ./rules", "Owls hunt .\n\n").out())
        .isEqualTo("Owls hunt.\n\n");
  }

  @Test
  void everyToolHasHelpInEveryFormat() {
    for (ToolEntry tool : CLI.TOOLS) {
      assertThat(user.ok(tool.name() + " help").out()).startsWith("Usage: opennlp " + tool.name());
      for (String format : tool.factory().get().formats()) {
        assertThat(user.ok(tool.name() + "." + format).out()).contains(format);
      }
    }
  }
}
