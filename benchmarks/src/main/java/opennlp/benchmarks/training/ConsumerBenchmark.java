package opennlp.benchmarks.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run consumers}: case U6 on a real corpus. */
@Command(
    name = "benchmarks/run consumers",
    description = "Times trainer consumers beside the command line, and compares their weights.",
    sortOptions = false)
public final class ConsumerBenchmark implements Callable<Integer> {
  private record Job(String descriptor, String tool, String entry) {}

  private static final List<Job> JOBS =
      List.of(
          new Job("TokenizerTrainer", "TokenizerTrainer.conllu", "token.model"),
          new Job("PosTaggerTrainer", "POSTaggerTrainer.conllu", "pos.model"));

  @Parameters(index = "0", paramLabel = "CORPORA", description = "The folder of corpora.")
  private Path corpora = Path.of("");

  @Option(names = "--algorithm", paramLabel = "NAME", description = "Default: MAXENT.")
  private String algorithm = "MAXENT";

  @Option(names = "--launcher", paramLabel = "FILE", description = "Default: bin/opennlp.")
  private Path launcher =
      BuildFolder.origin(ConsumerBenchmark.class).resolve("../../../bin/opennlp");

  @Option(names = "--help", usageHelp = true, description = "Show this text.")
  boolean help;

  @Override
  public Integer call() throws IOException, InterruptedException {
    String data = new Corpora(corpora).file("ewt/en_ewt-ud-train.conllu.gz").toString();
    // The launcher builds on its first run, which must not be timed.
    launch(launcher.toString(), "POSTaggerTrainer", "help");
    System.out.println(
        "| Trainer | Seconds, consumer | Seconds, command line | Weights |\n|---|--:|--:|---|");
    boolean allSame = true;
    for (Job job : JOBS) {
      allSame &= measure(job, data);
    }
    return allSame ? 0 : 1;
  }

  private boolean measure(Job job, String data) throws IOException, InterruptedException {
    Path model = Files.createTempFile("benchmark", ".bin");
    try {
      long start = System.nanoTime();
      Side.OURS.java(
          List.of(
              ConsumerRun.class.getName(), job.descriptor(), algorithm, data, model.toString()));
      double consumer = (System.nanoTime() - start) / 1e9;
      byte[] weights = weights(model, job);
      Files.delete(model);

      start = System.nanoTime();
      launch(
          launcher.toString(),
          job.tool(),
          "-lang",
          "en",
          "-algorithm",
          algorithm,
          "-data",
          data,
          "-model",
          model.toString());
      double tool = (System.nanoTime() - start) / 1e9;
      boolean same = Arrays.equals(weights, weights(model, job));
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %s |%n",
          job.descriptor(),
          consumer,
          tool,
          same ? "the same" : "different");
      return same;
    } finally {
      Files.deleteIfExists(model);
    }
  }

  private static void launch(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + output);
    }
  }

  private static byte[] weights(Path model, Job job) throws IOException {
    try (ZipFile zip = new ZipFile(model.toFile())) {
      ZipEntry entry = zip.getEntry(job.entry());
      try (InputStream in = zip.getInputStream(entry)) {
        return in.readAllBytes();
      }
    }
  }
}
