package opennlp.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.ConsumerBenchmark;
import opennlp.benchmarks.training.TrainingBenchmark;
import opennlp.benchmarks.workload.Workload;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind benchmarks/run. docs/performance.md gives the method. */
@Command(
    name = "benchmarks/run",
    description = "Measures this suite beside Apache OpenNLP and prints a Markdown table.",
    footer = {
      "Set NO_BUILD=1 to use the classes as they were last built.",
      "For training, see benchmarks/run train --help and benchmarks/run consumers --help.",
      "For the start of the command line, see benchmarks/run start --help.",
      "For long documents, see benchmarks/run scale --help.",
      "For threads and large corpora, see benchmarks/run corpus --help."
    },
    sortOptions = false)
public final class Benchmark implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "CORPORA", description = "The folder of corpora.")
  private Path corpora = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "COMPONENT",
      completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<String> components = new ArrayList<>();

  @Option(names = "--quick", description = "The same as --jvms=1 --figures=speed.")
  private boolean quick;

  @Option(names = "--jvms", paramLabel = "N", description = "JVMs for each median. Default: 3.")
  private @Nullable Integer jvms;

  @Option(
      names = "--figures",
      paramLabel = "FIGURE",
      split = ",",
      description = "Any of speed, load, heap. Default: all.")
  private List<Figure> figures = new ArrayList<>();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The length of a warm-up round, and of the timing. Default: 1.")
  private double seconds = 1;

  @Option(
      names = "--our-jvm-option",
      paramLabel = "OPTION",
      description = "An option for our JVMs alone, to attach a profiler.")
  private List<String> ourJvmOptions = new ArrayList<>();

  @Option(names = "--help", usageHelp = true, description = "Show this text.")
  boolean help;

  /** Runs the benchmark. */
  public static void main(String[] args) {
    Callable<Integer> benchmark =
        switch (args.length == 0 ? "" : args[0]) {
          case "train" -> new TrainingBenchmark();
          case "consumers" -> new ConsumerBenchmark();
          case "corpus" -> new CorpusBenchmark();
          case "scale" -> new ScaleBenchmark();
          case "start" -> new StartBenchmark();
          default -> new Benchmark();
        };
    CommandLine command =
        new CommandLine(benchmark)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (error, line, parsed) -> {
                  if (!(error instanceof IOException
                      || error instanceof IllegalArgumentException)) {
                    throw error;
                  }
                  line.getErr().println(error.getMessage());
                  return 1;
                });
    System.exit(
        command.execute(
            benchmark instanceof Benchmark ? args : Arrays.copyOfRange(args, 1, args.length)));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    int runs = jvms != null ? jvms : quick ? 1 : 3;
    if (runs < 1 || !(seconds > 0)) {
      throw new IllegalArgumentException("--jvms and --seconds must be greater than 0.");
    }
    if (figures.isEmpty()) {
      figures = quick ? List.of(Figure.SPEED) : List.of(Figure.values());
    }
    List<Workload> workloads =
        components.isEmpty() ? Workload.all() : components.stream().map(Workload::named).toList();
    // A faulty corpus is reported here, in one line, and not by the first JVM.
    new Corpora(corpora).conllu(Workload.CORPUS);

    System.out.println(Report.HEADER);
    for (Workload workload : workloads) {
      workload.prepare(new Corpora(corpora));
      Map<Figure, Report.Pair> readings = new EnumMap<>(Figure.class);
      for (Figure figure : figures) {
        // Retained bytes do not vary between JVMs.
        readings.put(figure, compare(workload, figure, figure == Figure.HEAP ? 1 : runs));
      }
      String peer = workload.peer().label();
      System.out.println(
          Report.row(
              workload.name(), peer, workload.models().size(), workload.sameAnswers(), readings));
    }
    return 0;
  }

  /** The sides take turns, so that a drift in the machine's speed meets both. */
  private Report.Pair compare(Workload workload, Figure figure, int runs)
      throws IOException, InterruptedException {
    List<Reading> ours = new ArrayList<>();
    List<Reading> peer = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      ours.add(measure(workload, figure, Side.OURS));
      peer.add(measure(workload, figure, workload.peer()));
    }
    return new Report.Pair(ours, peer);
  }

  private Reading measure(Workload workload, Figure figure, Side side)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(figure.jvmOptions());
    if (side == Side.OURS) {
      arguments.addAll(ourJvmOptions);
    }
    arguments.addAll(
        List.of(
            Measurement.class.getName(),
            figure.name(),
            side.name(),
            workload.name(),
            corpora.toString(),
            Double.toString(seconds)));
    return Reading.parse(side.java(arguments));
  }

  /** The names of the workloads, for the help text. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Workload.names().iterator();
    }
  }
}
