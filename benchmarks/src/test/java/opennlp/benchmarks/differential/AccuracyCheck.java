package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Dataset;
import opennlp.benchmarks.training.TrainingRun;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models of whole corpora score as the peer's do, and give our answers in the peer. */
class AccuracyCheck {
  private static final double MARGIN = 0.2;

  @TempDir Path folder;

  // The scores are those of 2.5.12 with the same iterations and cutoff.
  @ParameterizedTest
  @CsvSource({
    "EWT,       TAGS,       MAXENT,     93.23, 512m",
    "EWT,       TAGS,       PERCEPTRON, 92.97, 512m",
    "EWT,       TAGS,       MAXENT_QN,  93.28, 2g",
    "CONLL2000, CHUNKS,     MAXENT,     92.40, 512m",
    "CONLL2000, CHUNKS,     PERCEPTRON, 92.95, 2g",
    "CONLL2003, NAMES,      MAXENT,     80.65, 512m",
    "CONLL2003, NAMES,      PERCEPTRON, 82.60, 2g",
    "CONLL2003, NAMES,      MAXENT_QN,  80.63, 2g",
    "CONLL2002, NAMES,      PERCEPTRON, 74.82, 2g",
    "BANKING77, CATEGORIES, MAXENT,     80.9,  512m",
    "BANKING77, CATEGORIES, MAXENT_QN,  84.1,  512m",
    "BANKING77, CATEGORIES, NAIVEBAYES, 83.3,  512m",
    "TREC,      CATEGORIES, MAXENT,     84.2,  512m",
    "TREC,      CATEGORIES, MAXENT_QN,  85.0,  512m",
    "TREC,      CATEGORIES, NAIVEBAYES, 74.4,  512m"
  })
  void weScoreAsThePeerDoesOrBetter(
      Dataset dataset, Task task, String algorithm, double peersScore, String heap)
      throws Exception {
    Corpora corpora = RealText.corpora();
    Path file = folder.resolve("model.bin");
    Side.OURS.java(
        List.of(
            "-Xmx" + heap,
            TrainingRun.class.getName(),
            corpora.folder().toString(),
            dataset.name(),
            file.toString(),
            algorithm,
            "1"));
    byte[] model = Files.readAllBytes(file);

    double score = dataset.score(corpora, new ByteArrayInputStream(model));
    System.out.printf(
        Locale.ROOT, "%s, %s: %.2f, the peer %.2f%n", dataset, algorithm, score, peersScore);
    assertThat(score).isGreaterThanOrEqualTo(peersScore - MARGIN);
    task.compare("us on " + dataset, algorithm, model, RealText.testSets(dataset, dataset));
  }
}
