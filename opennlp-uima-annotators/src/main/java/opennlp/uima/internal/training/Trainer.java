package opennlp.uima.internal.training;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.System.Logger.Level;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.engine.container.AtomicFile;
import opennlp.tools.ml.TrainerFactory;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;
import opennlp.uima.internal.LocalFiles;
import opennlp.uima.internal.Names;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/**
 * Base of the trainers. It collects samples from each CAS, and trains and saves a model when the
 * collection is complete. Whatever can be checked without samples is checked at the start.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and start.
public abstract class Trainer<S> extends ConsumerComponent {
  public static final String PARAM_MODEL_NAME = Names.MODEL;
  public static final String PARAM_MODEL_FOLDER = TrainerNames.MODEL_FOLDER;
  public static final String PARAM_TRAINING_PARAMS_FILE = "opennlp.uima.TrainingParamsFile";
  public static final String PARAM_ALGORITHM = "opennlp.uima.Algorithm";
  public static final String PARAM_ITERATIONS = "opennlp.uima.Iterations";
  public static final String PARAM_CUTOFF = "opennlp.uima.Cutoff";
  public static final String PARAM_ADDITIONAL_FILE = "opennlp.uima.AdditionalTrainingDataFile";
  public static final String PARAM_ADDITIONAL_ENCODING =
      "opennlp.uima.AdditionalTrainingDataEncoding";
  public static final String PARAM_TRACE_FILE = "opennlp.uima.SampleTraceFile";
  public static final String PARAM_TRACE_ENCODING = "opennlp.uima.SampleTraceFileEncoding";
  public static final String PARAM_OPTIONAL = "opennlp.uima.IsOptional";

  @ConfigurationParameter(
      name = PARAM_MODEL_NAME,
      description = "The model file to write. A relative name starts from the model folder.")
  private String modelName;

  @ConfigurationParameter(
      name = PARAM_MODEL_FOLDER,
      mandatory = false,
      description =
          "The folder for the model and the trace, which is created. Unset means the first of the data path.")
  private @Nullable String modelFolder;

  @ConfigurationParameter(
      name = PARAM_TRAINING_PARAMS_FILE,
      mandatory = false,
      description = "A file of training parameters, with lines such as Algorithm=PERCEPTRON.")
  private @Nullable String parametersFile;

  @ConfigurationParameter(
      name = PARAM_ALGORITHM,
      mandatory = false,
      description = "Overrides the training parameter Algorithm. CRF is the most accurate.")
  private @Nullable String algorithm;

  @ConfigurationParameter(
      name = PARAM_ITERATIONS,
      mandatory = false,
      description = "Overrides the training parameter Iterations.")
  private @Nullable Integer iterations;

  @ConfigurationParameter(
      name = PARAM_CUTOFF,
      mandatory = false,
      description = "Overrides the training parameter Cutoff: how often a feature must occur.")
  private @Nullable Integer cutoff;

  @ConfigurationParameter(
      name = PARAM_ADDITIONAL_FILE,
      mandatory = false,
      description =
          "A file of further samples in the native format, which follow those of the CASes.")
  private @Nullable String additionalName;

  @ConfigurationParameter(
      name = PARAM_ADDITIONAL_ENCODING,
      mandatory = false,
      description = "The encoding of the further samples. Unset means that it is detected.")
  private @Nullable String additionalEncoding;

  @ConfigurationParameter(
      name = PARAM_TRACE_FILE,
      mandatory = false,
      description =
          "A file that receives all samples in the native format, before training starts.")
  private @Nullable String traceName;

  @ConfigurationParameter(
      name = PARAM_TRACE_ENCODING,
      defaultValue = "UTF-8",
      description = "The encoding of the trace.")
  private String traceEncoding;

  @ConfigurationParameter(
      name = PARAM_OPTIONAL,
      defaultValue = "false",
      description =
          "Whether too little to train on gives a warning and no model, in place of an error.")
  private boolean optional;

  private final SampleFormat<S> format;
  private final String needs;
  private SampleStore<S> store;
  private Learner<S> learner;
  private Path modelFile;
  private @Nullable Path traceFile;
  private Charset traceCharset;
  private long additionalSamples;
  private boolean additionalShowsLayer;

  /** Takes what a CAS must hold, in words such as "tagged tokens inside sentences". */
  protected Trainer(SampleFormat<S> format, String needs) {
    this.format = format;
    this.needs = needs;
  }

  /** Trains a model with settings that are already made. */
  public interface Learner<S> {
    BaseModel train(ObjectStream<S> samples) throws IOException;
  }

  /** Reads the trainer's own parameters and files. */
  protected abstract Learner<S> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException;

  /** Reads the samples of a document that has a text. */
  protected abstract void collect(CAS cas, Batch<S> batch) throws AnalysisEngineProcessException;

  /** Tells whether a sample has what is to be learnt. At least one must. */
  protected boolean showsLayer(S sample) {
    return true;
  }

  /**
   * Returns the settings of Apache OpenNLP's trainer, for the descriptors that were made for it.
   */
  protected TrainingParameters formerSettings() {
    return new TrainingParameters();
  }

  /** Tells whether the run may end without a model. */
  protected final boolean isOptional() {
    return optional;
  }

  @Override
  final void start(UimaContext context) throws IOException, ResourceInitializationException {
    TrainingFiles files = new TrainingFiles(context);
    TrainingParameters parameters = parameters(files);
    learner = learner(parameters, files);
    TrainerFactory.validate(parameters);
    rehearse();
    checkAdditional();
    traceCharset = requireNonNull(LocalFiles.encoding(PARAM_TRACE_ENCODING, traceEncoding));
    modelFile = output(files, PARAM_MODEL_NAME, modelName);
    traceFile = traceName == null ? null : output(files, PARAM_TRACE_FILE, traceName);
    // A host that changes a parameter keeps its samples.
    if (store == null) {
      store = SampleStore.of(context, getClass().getName() + " " + modelFile, format);
    }
  }

  private TrainingParameters parameters(TrainingFiles files) throws IOException {
    TrainingParameters parameters;
    if (parametersFile != null) {
      parameters = files.read(PARAM_TRAINING_PARAMS_FILE, parametersFile, TrainingParameters::new);
    } else {
      parameters = declares(PARAM_ALGORITHM) ? new TrainingParameters() : formerSettings();
    }
    if (algorithm != null) {
      parameters.put(TrainingParameters.ALGORITHM_PARAM, algorithm);
    }
    if (iterations != null) {
      parameters.put(TrainingParameters.ITERATIONS_PARAM, iterations);
    }
    if (cutoff != null) {
      parameters.put(TrainingParameters.CUTOFF_PARAM, cutoff);
    }
    return parameters;
  }

  /** Trains on nothing. The engine rejects wrong settings and features before it misses samples. */
  private void rehearse() throws IOException {
    try {
      learner.train(new CollectionObjectStream<>(List.of()));
    } catch (InsufficientTrainingDataException expected) {
      log(Level.DEBUG, "The settings are sound.");
    }
  }

  private Path output(TrainingFiles files, String parameter, String name) throws IOException {
    Path file = files.output(parameter, modelFolder, name);
    if (additionalName != null
        && Files.exists(file)
        && Files.isSameFile(file, LocalFiles.find(getUimaContext(), additionalName))) {
      throw TrainingFiles.wrong(
          parameter, name, new IOException("That would replace the further samples."));
    }
    return file;
  }

  private void checkAdditional() throws IOException {
    additionalSamples = 0;
    additionalShowsLayer = false;
    try (ObjectStream<S> samples = additional()) {
      for (S sample = samples.read(); sample != null; sample = samples.read()) {
        additionalSamples++;
        additionalShowsLayer |= showsLayer(sample);
      }
    } catch (IOException e) {
      throw TrainingFiles.wrong(PARAM_ADDITIONAL_FILE, String.valueOf(additionalName), e);
    }
  }

  private ObjectStream<S> additional() throws IOException {
    if (additionalName == null) {
      return new CollectionObjectStream<>(List.of());
    }
    File file = LocalFiles.find(getUimaContext(), additionalName).toFile();
    Charset encoding = LocalFiles.encoding(PARAM_ADDITIONAL_ENCODING, additionalEncoding);
    return format.opener().open(new MarkableFileInputStreamFactory(file), encoding);
  }

  @Override
  final void consume(CAS cas) throws AnalysisEngineProcessException {
    Batch<S> batch = new Batch<>();
    collect(cas, batch);
    store.add(batch, this::showsLayer);
  }

  // After a failure the samples stay, so that the host can mend the cause and call again.
  @Override
  final void finish() throws IOException {
    SampleStore<S> shared = store;
    synchronized (shared) {
      if (store.isSpent()) {
        return;
      }
      try {
        train();
      } catch (InsufficientTrainingDataException e) {
        if (!optional) {
          throw e;
        }
        log(Level.WARNING, modelFile + " is not written. " + e.getMessage());
      }
      store.spend();
    }
  }

  private String lack() {
    String seen =
        store.documents() == 0
            ? "No document with a text was processed."
            : "No document has " + needs + " (" + store.documents() + " processed).";
    return String.join(" ", Stream.concat(Stream.of(seen), store.omissions().stream()).toList());
  }

  private void train() throws IOException {
    if (!store.isInstructive() && !additionalShowsLayer) {
      throw new InsufficientTrainingDataException(
          "There is nothing to train on. "
              + lack()
              + " Check the reader, the view, and the parameters that name types and features.");
    }
    store.omissions().forEach(omission -> log(Level.WARNING, omission));
    AtomicFile.check(modelFile);
    if (traceFile != null) {
      AtomicFile.write(traceFile, this::trace);
    }
    log(Level.INFO, "Training on " + (store.samples() + additionalSamples) + " samples.");
    try (ObjectStream<S> samples = samples()) {
      learner.train(samples).serialize(modelFile);
    }
    log(Level.INFO, "Wrote " + modelFile);
  }

  private ObjectStream<S> samples() throws IOException {
    return ObjectStreamUtils.concatenateObjectStream(List.of(store.stream(), additional()));
  }

  private void trace(OutputStream out) throws IOException {
    Writer lines = new OutputStreamWriter(out, traceCharset);
    try (ObjectStream<S> samples = samples()) {
      for (S sample = samples.read(); sample != null; sample = samples.read()) {
        lines.append(format.print().apply(sample)).append('\n');
      }
    }
    lines.flush();
  }

  // The engine's log, which unlike UIMA's is shown without any set-up.
  private void log(Level level, String message) {
    System.getLogger("opennlp").log(level, name() + ": " + message);
  }
}
