package opennlp.tools.cmdline.task;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.engine.text.Chars;
import opennlp.tools.cmdline.corpus.Corpus;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.ml.TrainerFactory;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The training options of every task. */
final class TrainingOptions {
  @Option(
      names = "-params",
      paramLabel = "FILE",
      description = "Training parameters, as lines such as Algorithm=PERCEPTRON.")
  private @Nullable Path file;

  @Option(
      names = "-algorithm",
      paramLabel = "NAME",
      description =
          "Overrides the parameter Algorithm. CRF is the most accurate, and brings richer features.")
  private @Nullable String algorithm;

  @Option(
      names = "-iterations",
      paramLabel = "N",
      description = "Overrides the parameter Iterations.")
  private @Nullable Integer iterations;

  @Option(
      names = "-cutoff",
      paramLabel = "N",
      description = "Overrides the parameter Cutoff: how often a feature must occur.")
  private @Nullable Integer cutoff;

  @Option(
      names = "-factory",
      paramLabel = "CLASS",
      description = "A subclass of the component's factory.")
  private @Nullable String factory;

  /** Makes a trainer once the options are read. */
  interface Source<S, M> {
    Task.Trainer<S, M> trainer(Task.Setup setup) throws IOException, ToolFailure;
  }

  <S, M> Task.Trainer<S, M> trainer(Source<S, M> source, Corpus<?> corpus, Terminal terminal)
      throws IOException, ToolFailure {
    TrainingParameters parameters =
        file == null
            ? new TrainingParameters()
            : ToolFiles.read("training parameter", file, TrainingParameters::new);
    if (algorithm != null) {
      parameters.put(TrainingParameters.ALGORITHM_PARAM, algorithm);
    }
    if (iterations != null) {
      parameters.put(TrainingParameters.ITERATIONS_PARAM, iterations);
    }
    if (cutoff != null) {
      parameters.put(TrainingParameters.CUTOFF_PARAM, cutoff);
    }
    // A model's rules for a language go by its code in lower case, here and in Apache OpenNLP.
    String code = corpus.language();
    String language = code.length() <= 3 ? Chars.lower(code) : code;
    Task.Trainer<S, M> trainer = source.trainer(new Task.Setup(language, parameters, factory));
    TrainerFactory.validate(parameters);
    return samples -> {
      try (Progress progress = new Progress(terminal)) {
        parameters.setListener(progress);
        return trainer.train(samples);
      }
    };
  }
}
