package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.uima.internal.Layer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Annotates documents one by one. A bad document is reported and does not stop the others. */
@Command
public final class AnnotateTool implements Tool {
  @Option(
      names = "-format",
      paramLabel = "conllu|xmi|json|html",
      description = "The output format. Default: conllu.")
  private OutputFormat outputFormat = OutputFormat.CONLLU;

  @Option(
      names = "-out",
      paramLabel = "DIR",
      description = "Writes one file per input into this folder. Default: standard output.")
  private @Nullable Path outputFolder;

  @Option(
      names = "-threads",
      paramLabel = "N",
      description = "How many documents to annotate at once. Default: one per core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "-resume",
      description = "With -out: does only what an earlier run has left undone.")
  private boolean resume;

  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Text or JSON Lines files, or folders of them. Default, or -: standard input.")
  private List<Path> paths = new ArrayList<>();

  private final InputOptions reading = new InputOptions();
  private final LayerOptions layers = new LayerOptions();

  @Override
  public List<Object> optionGroups(@Nullable String format) {
    return List.of(reading, layers);
  }

  @Override
  public void run(Terminal terminal, @Nullable String format) throws ToolFailure, IOException {
    if (threads < 1) {
      throw ToolFailure.usage("-threads must be at least 1, but is " + threads + ".");
    }
    if (resume && outputFolder == null) {
      throw ToolFailure.usage("-resume needs the -out folder of the earlier run.");
    }
    try (Plan plan =
        layers.plan(outputFormat == OutputFormat.CONLLU ? Layer.TOKENS : Layer.SENTENCES)) {
      run(terminal, plan);
    }
  }

  private void run(Terminal terminal, Plan plan) throws ToolFailure, IOException {
    Inputs inputs = new Inputs(paths, terminal.in(), reading);
    Destination destination =
        outputFolder == null
            ? new StreamDestination(outputFormat, terminal.out())
            : new FolderDestination(outputFolder, outputFormat, resume, inputs);
    Survey survey = survey(inputs, destination);
    Pipeline pipeline = Pipeline.start(plan);
    if (!outputFormat.suits(pipeline.types())) {
      pipeline.abandon();
      throw ToolFailure.usage(
          "The pipeline lacks the suite's types, from which "
              + outputFormat.extension()
              + " is written. Use -format xmi.");
    }
    destination.start();

    Tally tally;
    try (ProgressLine progress = new ProgressLine(terminal, survey.bytes, outputFolder == null);
        InOrder jobs = new InOrder(pipeline.allowsThreads() ? threads : 1, pipeline.maxChars())) {
      tally = new Tally(progress, survey.files == 1 && !survey.hasLines);
      inputs.forEach(
          destination::holds, new CorpusRun(pipeline, reading, destination, jobs, tally)::add);
      jobs.finish();
    }
    pipeline.finish();
    if (outputFolder != null) {
      terminal.err().println(tally.summary());
    }
    tally.requireNoFailure();
  }

  /** What there is to do. */
  private static final class Survey {
    long files;
    long bytes;
    boolean hasLines;
  }

  /** Checks all inputs before any work is done. */
  private Survey survey(Inputs inputs, Destination destination) throws ToolFailure, IOException {
    Survey survey = new Survey();
    inputs.forEach(
        destination::holds,
        input -> {
          destination.check(input);
          survey.files++;
          survey.bytes += destination.isDone(input) ? 0 : input.size();
          survey.hasLines |= input.hasLines();
        });
    if (survey.files == 0) {
      throw ToolFailure.data("There are no files to annotate in " + paths + ".");
    }
    return survey;
  }
}
