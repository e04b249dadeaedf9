package opennlp.benchmarks.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.speed.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run train}. docs/performance.md gives the method. */
@Command(
    name = "benchmarks/run train",
    description = "Times training beside Apache OpenNLP and prints a Markdown table.",
    sortOptions = false)
public final class TrainingBenchmark implements Callable<Integer> {
  private static final List<String> USUAL =
      Stream.of("MAXENT", "PERCEPTRON", "MAXENT_QN")
          .flatMap(
              algorithm ->
                  Stream.of("CONLL2000", "CONLL2003", "EWT").map(data -> data + ":" + algorithm))
          .toList();

  @Parameters(index = "0", paramLabel = "CORPORA", description = "The folder of corpora.")
  private Path corpora = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "DATA:ALGORITHM",
      description =
          "Such as ewt:MAXENT. Data: conll2000, conll2003, conll2002, ewt, banking77, trec, gum.")
  private List<String> jobs = new ArrayList<>();

  @Option(
      names = "--stop-at",
      paramLabel = "RATIO",
      description = "Stops the peer once it has taken this many times our time. 0 leaves it out.")
  private double stopAt = Double.POSITIVE_INFINITY;

  @Option(
      names = "--copies",
      paramLabel = "N",
      description = "Trains on N copies of the data, each with words of its own.")
  private int copies = 1;

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      description = "The heap limit of both sides. Default: 6g.")
  private String heap = "6g";

  @Option(names = "--help", usageHelp = true, description = "Show this text.")
  boolean help;

  /** A run's time and test score; the score is NaN if the run was stopped. */
  private record Run(double seconds, double score) {
    boolean stopped() {
      return Double.isNaN(score);
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| Data | Algorithm | Seconds, ours | Seconds, peer | Ratio | Score, ours | Score, peer |\n|---|---|--:|--:|--:|--:|--:|");
    Treebank.prepare();
    for (String job : jobs.isEmpty() ? USUAL : jobs) {
      String[] parts = job.toUpperCase(Locale.ROOT).split(":", -1);
      if (parts.length != 2
          || Stream.of(Dataset.values()).noneMatch(dataset -> dataset.name().equals(parts[0]))) {
        throw new IllegalArgumentException(
            job + " is no job. Write data and algorithm, as in ewt:MAXENT.");
      }
      Run ours = run(Side.OURS, parts[0], parts[1], Double.POSITIVE_INFINITY);
      Run peer = stopAt == 0 ? null : run(Side.PEER, parts[0], parts[1], stopAt * ours.seconds());
      String bound = peer != null && peer.stopped() ? "over " : "";
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.1f | %s | %s | %.2f | %s |%n",
          parts[0].toLowerCase(Locale.ROOT),
          parts[1],
          ours.seconds(),
          peer == null ? "-" : String.format(Locale.ROOT, "%s%.1f", bound, peer.seconds()),
          peer == null
              ? "-"
              : String.format(Locale.ROOT, "%s**%.1f**", bound, peer.seconds() / ours.seconds()),
          ours.score(),
          peer == null || peer.stopped() ? "-" : String.format(Locale.ROOT, "%.2f", peer.score()));
    }
    return 0;
  }

  private Run run(Side side, String dataset, String algorithm, double limit)
      throws IOException, InterruptedException {
    Path model = Files.createTempFile("benchmark", ".bin");
    try {
      List<String> scoring =
          List.of(
              "-Xmx" + heap,
              TrainingRun.class.getName(),
              corpora.toString(),
              dataset,
              model.toString());
      long start = System.nanoTime();
      boolean finished =
          side.java(
                  Stream.concat(scoring.stream(), Stream.of(algorithm, Integer.toString(copies)))
                      .toList(),
                  limit)
              .isPresent();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Run(seconds, finished ? Reading.parse(side.java(scoring)).value() : Double.NaN);
    } finally {
      Files.deleteIfExists(model);
    }
  }
}
