package opennlp.tools.cmdline.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.run.FilterTool;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.util.model.BaseModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** Runs a model on standard input. */
public final class RunTool<M extends BaseModel> extends FilterTool {
  private final Task<?, M> task;

  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description = "The model file. Only the name finder takes several.")
  private List<Path> files = new ArrayList<>();

  public RunTool(Task<?, M> task) {
    this.task = task;
  }

  @Override
  public List<Object> optionGroups(@Nullable String format) {
    return task.runOptions();
  }

  @Override
  protected Filter filter(Terminal terminal) throws IOException, ToolFailure {
    if (files.size() > 1 && !task.takesSeveralModels()) {
      throw ToolFailure.usage(
          "This tool takes one model, and reads its text from standard input: write < "
              + files.get(1)
              + ".");
    }
    List<M> models = new ArrayList<>();
    for (Path file : files) {
      models.add(ToolFiles.loadModel(task.kind(), file, task::load, terminal));
    }
    return task.filter(models);
  }
}
