package opennlp.tools.cmdline.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.model.BaseModel;
import picocli.CommandLine.Option;

/** Trains a model and saves it. A model of that name stays whole unless all goes well. */
public final class TrainerTool<S, M extends BaseModel> extends SampleTool<S, M> {
  private final TrainingOptions training = new TrainingOptions();

  @Option(
      names = "-model",
      required = true,
      paramLabel = "FILE",
      description = "Where to save the model.")
  private Path file = Path.of("");

  public TrainerTool(Task<S, M> task) {
    super(task, true);
  }

  @Override
  List<Object> ownOptions() {
    return List.of(training, task);
  }

  @Override
  void process(ObjectStream<S> samples, Terminal terminal) throws IOException, ToolFailure {
    ToolFiles.checkOutput(task.kind() + " model", file, corpus().path());
    M model = training.trainer(task::trainer, corpus(), terminal).train(samples);
    ToolFiles.saveModel(task.kind(), file, model, terminal);
  }
}
