package opennlp.tools.cmdline.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.corpus.Preparation;
import opennlp.tools.cmdline.report.LabelledText;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.TokenLabels;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.model.BaseModel;
import org.jspecify.annotations.Nullable;

/**
 * What the tools must know of a component whose samples are S and whose models are M. The annotated
 * fields of a task are its own training options.
 */
public interface Task<S, M extends BaseModel> {
  /** Trains a model. The stream need not support {@code reset}. */
  interface Trainer<S, M> {
    M train(ObjectStream<S> samples) throws IOException;
  }

  /** What all tasks are trained with. The factory is a class name, or null for the default. */
  record Setup(String language, TrainingParameters parameters, @Nullable String factory) {}

  /** What messages call the component, as in "the POS Tagger model". */
  String kind();

  M load(Path file) throws IOException;

  /** The work on standard input, given one model unless the task takes several. */
  Filter filter(List<M> models) throws IOException, ToolFailure;

  /** The class under which corpus formats register these samples. */
  Class<S> sampleType();

  /** Reads the files that the options name. It may change the parameters. */
  Trainer<S, M> trainer(Setup setup) throws IOException, ToolFailure;

  Evaluator<S> evaluator(M model);

  Measure measure();

  /** What {@code -misclassified} prints for a sample. */
  String mistake(S reference, S prediction);

  default Preparation<S> preparation() {
    return Preparation.none();
  }

  /** What a converter prints for a sample, before a line end. */
  default String nativeForm(S sample) {
    return String.valueOf(sample);
  }

  /** Objects whose annotated fields are options of the work on standard input. */
  default List<Object> runOptions() {
    return List.of();
  }

  default boolean takesSeveralModels() {
    return false;
  }

  default boolean needsLanguage() {
    return true;
  }

  /** Whether cross-validation may cut the data before this sample. */
  default boolean startsUnit(S sample) {
    return true;
  }

  /** The sample as the training options change it, which a fold is scored against. */
  default S asTrained(S sample) {
    return sample;
  }

  /** The labels that the report counts token by token. */
  default TokenLabels tokenLabels(S sample) {
    return TokenLabels.NONE;
  }

  /** The spans that the report page compares. */
  default LabelledText labelled(S sample) {
    return LabelledText.ofTokens(tokenLabels(sample));
  }

  /** What scripts expect before the evaluator's result, given the block about its speed. */
  default String beforeEvaluation(String speed) {
    return measure() == Measure.SPANS || measure() == Measure.TOKENS
        ? "Evaluating ... done\n\n"
        : speed + "\n";
  }

  /** What scripts expect before the cross-validator's result. */
  default String beforeCrossValidation() {
    return measure() == Measure.SPANS ? "" : "done\n\n";
  }
}
