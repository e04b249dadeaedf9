package opennlp.tools.cmdline.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Timing;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.model.BaseModel;
import picocli.CommandLine.Option;

/** Scores a model on reference samples. */
public final class EvaluatorTool<S, M extends BaseModel> extends SampleTool<S, M> {
  private final Results<S> results;

  @Option(
      names = "-model",
      required = true,
      paramLabel = "FILE",
      description = "The model to score.")
  private Path file = Path.of("");

  public EvaluatorTool(Task<S, M> task) {
    super(task, false);
    this.results = new Results<>(task);
  }

  @Override
  List<Object> ownOptions() {
    return results.options();
  }

  @Override
  void process(ObjectStream<S> samples, Terminal terminal) throws IOException, ToolFailure {
    results.checkAgainst(corpus().path());
    results.checkAgainst(file);
    M model = ToolFiles.loadModel(task.kind(), file, task::load, terminal);
    Evaluator<S> evaluator = results.watch(task.evaluator(model), terminal);
    long start = System.nanoTime();
    evaluator.evaluate(samples);
    long count = evaluator.getScores().getSampleSizes().getCount();
    if (count == 0) {
      throw ToolFailure.data(corpus().path() + " has no samples to score the model on.");
    }
    String speed =
        Timing.throughput(
            start,
            count,
            task.measure() == Measure.DOCUMENTS || task.measure() == Measure.CHAINS
                ? "doc"
                : "sent");
    String subject = file.getFileName() + " on " + corpus().path().getFileName();
    results.print(task.beforeEvaluation(speed), subject, evaluator.getScores(), terminal);
  }
}
