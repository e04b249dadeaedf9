package opennlp.benchmarks.speed;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command behind {@code benchmarks/run start}. */
@Command(
    name = "benchmarks/run start",
    description = "Times bin/opennlp Annotate on one page, from command to exit.",
    sortOptions = false)
final class StartBenchmark implements Callable<Integer> {
  private static final int PAGE_COPIES = 8;
  private static final int POLLS = 600;

  @Option(names = "--runs", paramLabel = "N", description = "Runs for each median. Default: 5.")
  private int runs = 5;

  @Option(names = "--help", usageHelp = true, description = "Show this text.")
  boolean help;

  private record Way(String name, boolean piped, Map<String, String> variables) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1) {
      throw new IllegalArgumentException("--runs must be greater than 0.");
    }
    Path work = Launcher.newFolder("start");
    String paragraph =
        Files.readString(Launcher.CHECKOUT.resolve("examples/lighthouse.txt")) + "\n";
    Path page = Files.writeString(work.resolve("page.txt"), paragraph.repeat(PAGE_COPIES));
    Map<String, String> cached = Map.of("OPENNLP_CACHE", work.toString());
    List<Way> ways =
        List.of(
            new Way("a file", false, cached),
            new Way("standard input", true, cached),
            new Way("a file, without the archive", false, Map.of("OPENNLP_CACHE", "")));
    // The first run may build, and starts the writing of the archive.
    seconds(ways.get(0), page);
    awaitArchive(work);

    double[][] times = new double[ways.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int way = 0; way < ways.size(); way++) {
        times[way][run] = seconds(ways.get(way), page);
      }
    }
    System.out.println("| One page from | Seconds |\n|---|--:|");
    for (int way = 0; way < ways.size(); way++) {
      Arrays.sort(times[way]);
      System.out.printf(Locale.ROOT, "| %s | %.2f |%n", ways.get(way).name(), times[way][runs / 2]);
    }
    return 0;
  }

  private static double seconds(Way way, Path page) throws IOException, InterruptedException {
    return Launcher.seconds(
        List.of(way.piped() ? "-" : page.toString()),
        way.variables(),
        Redirect.from(page.toFile()));
  }

  private static void awaitArchive(Path cache) throws IOException, InterruptedException {
    for (int poll = 0; poll < POLLS; poll++) {
      try (Stream<Path> files = Files.list(cache)) {
        if (files.anyMatch(file -> file.toString().endsWith(".jsa"))) {
          return;
        }
      }
      Thread.sleep(100);
    }
    throw new IOException("The launcher wrote no class-data archive into " + cache + ".");
  }
}
