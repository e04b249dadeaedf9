package opennlp.tools.cmdline.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;
import picocli.CommandLine.Option;

/** Trains a part of a model anew. The file stays as it was unless all goes well. */
public final class UpdaterTool<S, M extends BaseModel> extends SampleTool<S, M> {
  /** Returns a model with the part retrained. */
  public interface Update<S, M> {
    M apply(M model, ObjectStream<S> samples, TrainingParameters parameters) throws IOException;
  }

  private final TrainingOptions training = new TrainingOptions();
  private final Update<S, M> update;

  @Option(
      names = "-model",
      required = true,
      paramLabel = "FILE",
      description = "The model, which is overwritten.")
  private Path file = Path.of("");

  public UpdaterTool(Task<S, M> task, Update<S, M> update) {
    super(task, false);
    this.update = update;
  }

  @Override
  List<Object> ownOptions() {
    return List.of(training);
  }

  @Override
  void process(ObjectStream<S> samples, Terminal terminal) throws IOException, ToolFailure {
    ToolFiles.checkOutput(task.kind() + " model", file, corpus().path());
    M model = ToolFiles.loadModel(task.kind(), file, task::load, terminal);
    Task.Trainer<S, M> trainer =
        training.<S, M>trainer(
            setup -> all -> update.apply(model, all, setup.parameters()), corpus(), terminal);
    ToolFiles.saveModel(task.kind(), file, trainer.train(samples), terminal);
  }
}
