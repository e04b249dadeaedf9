package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Dataset;
import opennlp.benchmarks.training.TrainingRun;
import opennlp.benchmarks.workload.Workload;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CRF with its defaults, under a heap of 2 GB. Only the profile {@code corpora} runs it. */
class CrfCheck {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "CONLL2000, 93.8",
    "CONLL2003, 85.0",
    "CONLL2002, 79.0",
    "EWT, 95.0",
    "BANKING77, 88.0"
  })
  void theOneFlagBuysTheGain(Dataset dataset, double least) throws Exception {
    Corpora corpora = RealText.corpora();
    Path file = folder.resolve("model.bin");
    Side.OURS.java(
        List.of(
            "-Xmx2g",
            TrainingRun.class.getName(),
            corpora.folder().toString(),
            dataset.name(),
            file.toString(),
            "CRF",
            "1"));
    double score = dataset.score(corpora, Workload.open(file));
    System.out.printf(Locale.ROOT, "%s, CRF: %.2f%n", dataset, score);
    assertThat(score).isGreaterThanOrEqualTo(least);
  }
}
