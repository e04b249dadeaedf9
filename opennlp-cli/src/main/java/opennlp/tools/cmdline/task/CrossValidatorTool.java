package opennlp.tools.cmdline.task;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.eval.CrossValidator;
import opennlp.tools.util.model.BaseModel;
import picocli.CommandLine.Option;

/** Scores a way to train, on each part of the samples in turn. */
public final class CrossValidatorTool<S, M extends BaseModel> extends SampleTool<S, M> {
  private final TrainingOptions training = new TrainingOptions();
  private final Results<S> results;
  private int started;

  @Option(
      names = "-folds",
      paramLabel = "N",
      description = "Into how many parts to cut the samples. Default: 10.")
  private int folds = 10;

  public CrossValidatorTool(Task<S, M> task) {
    super(task, true);
    this.results = new Results<>(task);
  }

  @Override
  List<Object> ownOptions() {
    List<Object> groups = new ArrayList<>(List.of(training, task));
    groups.addAll(results.options());
    return groups;
  }

  @Override
  void process(ObjectStream<S> samples, Terminal terminal) throws IOException, ToolFailure {
    results.checkAgainst(corpus().path());
    Task.Trainer<S, M> trainer = training.trainer(task::trainer, corpus(), terminal);
    CrossValidator<S> validator =
        new CrossValidator<>(
            part -> {
              terminal.err().println("Fold " + ++started + " of " + folds);
              return results.watch(task.evaluator(trainer.train(part)), terminal);
            },
            task::startsUnit);
    validator.evaluate(
        () -> {
          S sample = samples.read();
          return sample == null ? null : task.asTrained(sample);
        },
        folds);
    String subject =
        "Cross-validation in " + started + " folds on " + corpus().path().getFileName();
    results.print(task.beforeCrossValidation(), subject, validator.getScores(), terminal);
  }
}
