package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import opennlp.engine.text.TextFile;
import opennlp.tools.cmdline.tool.EncodingConverter;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.uima.internal.Layer;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Annotates documents one by one. A bad document is reported and does not stop the others. */
@Command
public final class AnnotateTool implements Tool {
  @Option(
      names = "-format",
      paramLabel = "conllu|xmi",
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
      names = "-encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of the input. Default: detected.")
  private @Nullable Charset encoding;

  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Text files, or folders of them. Default, or -: standard input.")
  private List<Path> paths = new ArrayList<>();

  private final LayerOptions layers = new LayerOptions();

  @Override
  public List<Object> optionGroups(@Nullable String format) {
    return List.of(layers);
  }

  @Override
  public void run(Terminal terminal, @Nullable String format) throws ToolFailure, IOException {
    if (threads < 1) {
      throw ToolFailure.usage("-threads must be at least 1, but is " + threads + ".");
    }
    try (Plan plan =
        layers.plan(outputFormat == OutputFormat.CONLLU ? Layer.TOKENS : Layer.SENTENCES)) {
      run(terminal, plan);
    }
  }

  private void run(Terminal terminal, Plan plan) throws ToolFailure, IOException {
    Destination destination =
        outputFolder == null
            ? new StreamDestination(outputFormat)
            : new FolderDestination(outputFolder, outputFormat);
    List<Input> inputs = Inputs.find(paths, terminal.in(), destination::holds);
    destination.prepare(inputs);
    Pipeline pipeline = Pipeline.start(plan);
    if (outputFormat == OutputFormat.CONLLU && !pipeline.declares("opennlp.uima.Token")) {
      throw ToolFailure.usage(
          "The pipeline has types of its own, and no opennlp.uima.Token. Add -format xmi.");
    }

    int failures = 0;
    try (InOrder<Input, byte[]> results =
        new InOrder<>(
            inputs,
            pipeline.allowsThreads() ? threads : 1,
            input -> annotate(input, pipeline, destination))) {
      for (Input input : inputs) {
        try {
          terminal.out().write(results.next());
          terminal.out().flush();
        } catch (ExecutionException e) {
          String message =
              Failures.describe(input.label(), Objects.requireNonNullElse(e.getCause(), e));
          if (inputs.size() == 1) {
            throw ToolFailure.data(message);
          }
          terminal.err().println(message);
          failures++;
        }
      }
    }
    pipeline.finish();
    if (failures > 0) {
      throw ToolFailure.data(
          failures + " of " + inputs.size() + " documents could not be annotated.");
    }
  }

  private byte[] annotate(Input input, Pipeline pipeline, Destination destination)
      throws IOException, UIMAException {
    String text;
    try (InputStream in = input.source().open()) {
      text = TextFile.read(in, input.label(), encoding);
    }
    return pipeline.annotate(text, cas -> destination.write(input, cas));
  }
}
