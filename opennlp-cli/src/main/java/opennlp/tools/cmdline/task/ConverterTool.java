package opennlp.tools.cmdline.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.model.BaseModel;

/** Writes the samples of a corpus to standard output, in the task's native format. */
public final class ConverterTool<S, M extends BaseModel> extends SampleTool<S, M> {
  public ConverterTool(Task<S, M> task) {
    super(task, false);
  }

  @Override
  public boolean takesFormatAsArgument() {
    return true;
  }

  @Override
  List<Object> ownOptions() {
    return List.of();
  }

  @Override
  void process(ObjectStream<S> samples, Terminal terminal) throws IOException {
    S sample = samples.read();
    if (sample == null) {
      terminal.err().println(corpus().path() + " has no samples.");
    }
    try {
      for (; sample != null; sample = samples.read()) {
        terminal.out().write((task.nativeForm(sample) + "\n").getBytes(UTF_8));
      }
    } finally {
      terminal.out().flush();
    }
  }
}
