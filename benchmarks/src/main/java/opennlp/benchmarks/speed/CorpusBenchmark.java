package opennlp.benchmarks.speed;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.workload.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run corpus}. docs/scale.md gives the method. */
@Command(
    name = "benchmarks/run corpus",
    description = "Times bin/opennlp Annotate on folders of text, from command to exit.",
    sortOptions = false)
final class CorpusBenchmark implements Callable<Integer> {
  private static final List<String> SOURCES =
      List.of(Workload.CORPUS, "ewt/en_ewt-ud-train.conllu.gz");
  private static final long MB = 1_000_000;

  @Parameters(paramLabel = "CORPORA", description = "The folder of corpora.")
  private Path corpora = Path.of("");

  @Option(names = "--megabytes", paramLabel = "N", split = ",", description = "Default: 10,100.")
  private int[] sizes = {10, 100};

  @Option(names = "--threads", paramLabel = "N", split = ",", description = "Default: 1,2.")
  private int[] threadCounts = {1, 2};

  @Option(names = "--heap", paramLabel = "SIZE", description = "Default: 512m.")
  private String heap = "512m";

  @Option(names = "--runs", paramLabel = "N", description = "Runs for each median. Default: 3.")
  private int runs = 3;

  @Option(names = "--help", usageHelp = true, description = "Show this text.")
  boolean help;

  private record Row(int megabytes, int threads, Path input, long tokens, List<Double> times) {
    void print() {
      List<Double> sorted = times.stream().sorted().toList();
      double median = sorted.get(sorted.size() / 2);
      System.out.printf(
          Locale.ROOT,
          "| %d | %d | %.1f (%.1f-%.1f) | %,.0f |%n",
          megabytes,
          threads,
          median,
          sorted.get(0),
          sorted.get(sorted.size() - 1),
          tokens / median);
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be greater than 0.");
    }
    List<Document> documents = new ArrayList<>();
    for (String source : SOURCES) {
      documents.addAll(new Corpora(corpora).conllu(source));
    }
    // The launcher builds at its first run, which must not be timed.
    Launcher.seconds(List.of("help"), Map.of(), Redirect.PIPE);

    Path work = Launcher.newFolder("corpus");
    try {
      List<Row> rows = new ArrayList<>();
      for (int megabytes : sizes) {
        Path input = Files.createDirectories(work.resolve(megabytes + "-mb"));
        long tokens = write(documents, megabytes * MB, input);
        for (int threads : threadCounts) {
          rows.add(new Row(megabytes, threads, input, tokens, new ArrayList<>()));
        }
      }
      // The rows take turns, so that a drift in the machine's speed meets all of them.
      for (int run = 0; run < runs; run++) {
        for (Row row : rows) {
          row.times().add(seconds(row.input(), row.threads()));
        }
      }
      System.out.println("| MB | Threads | Seconds (range) | Tokens/s |\n|--:|--:|--:|--:|");
      rows.forEach(Row::print);
    } finally {
      delete(work);
    }
    return 0;
  }

  /** Writes the documents round and round, a file each, and returns their number of gold words. */
  private static long write(List<Document> documents, long bytes, Path folder) throws IOException {
    long tokens = 0;
    long written = 0;
    for (int i = 0; written < bytes; i++) {
      Document document = documents.get(i % documents.size());
      Path file = folder.resolve(String.format(Locale.ROOT, "%09d.txt", i));
      written += Files.size(Files.writeString(file, document.text()));
      tokens += document.wordCount();
    }
    return tokens;
  }

  private double seconds(Path input, int threads) throws IOException, InterruptedException {
    Path output = Launcher.newFolder("annotated");
    try {
      return Launcher.seconds(
          List.of(
              "-threads", Integer.toString(threads), "-out", output.toString(), input.toString()),
          Map.of("JAVA_HEAP", heap, "OPENNLP_CACHE", ""),
          Redirect.PIPE);
    } finally {
      delete(output);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
