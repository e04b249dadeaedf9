package opennlp.uima.onnx;

import java.util.Arrays;
import opennlp.dl.InferenceOptions;
import opennlp.dl.Pooling;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.initialize.ConfigurationParameterInitializer;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** The parameters that say which model an annotator runs, and how. All three take them. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT.
public final class ModelParameters {
  public static final String FOLDER = "opennlp.uima.onnx.ModelFolder";
  public static final String WINDOW_SIZE = "opennlp.uima.onnx.WindowSize";
  public static final String WINDOW_OVERLAP = "opennlp.uima.onnx.WindowOverlap";
  public static final String BATCH_SIZE = "opennlp.uima.onnx.BatchSize";
  public static final String THREADS = "opennlp.uima.onnx.Threads";
  public static final String GPU = "opennlp.uima.onnx.GpuDevice";

  @ConfigurationParameter(
      name = FOLDER,
      description = "The folder of a Hugging Face export, as a path or on the data path.")
  private String folder;

  @ConfigurationParameter(
      name = WINDOW_SIZE,
      mandatory = false,
      description =
          "The pieces that the model sees at once: 250, or the model's limit if that is less.")
  private @Nullable Integer windowSize;

  @ConfigurationParameter(
      name = WINDOW_OVERLAP,
      mandatory = false,
      description = "The pieces that a window has in common with the next: a fifth, unless set.")
  private @Nullable Integer overlap;

  @ConfigurationParameter(
      name = BATCH_SIZE,
      mandatory = false,
      description = "The most windows that the model is given at once: 16, unless set.")
  private @Nullable Integer batchSize;

  @ConfigurationParameter(
      name = THREADS,
      mandatory = false,
      description = "The threads that work on one batch: one for each core, unless set.")
  private @Nullable Integer threads;

  @ConfigurationParameter(
      name = GPU,
      mandatory = false,
      description =
          "The number of the CUDA device to run on. Without it, the model runs on the CPU.")
  private @Nullable Integer gpu;

  private final InferenceOptions options = new InferenceOptions();

  private ModelParameters() {}

  static ModelParameters of(UimaContext context) throws ResourceInitializationException {
    ModelParameters parameters = new ModelParameters();
    ConfigurationParameterInitializer.initialize(parameters, context);
    parameters.fillOptions();
    return parameters;
  }

  private void fillOptions() {
    if (windowSize != null) {
      options.setDocumentSplitSize(windowSize);
    }
    options.setSplitOverlapSize(overlap == null ? options.getDocumentSplitSize() / 5 : overlap);
    if (batchSize != null) {
      options.setBatchSize(batchSize);
    }
    if (threads != null) {
      options.setThreads(threads);
    }
    if (gpu != null) {
      options.setGpu(true);
      options.setGpuDeviceId(gpu);
    }
  }

  ModelParameters withPooling(@Nullable Pooling pooling, @Nullable Boolean unitLength) {
    options.setPooling(pooling);
    options.setUnitLength(unitLength);
    return this;
  }

  String folder() {
    return folder;
  }

  InferenceOptions options() {
    return options;
  }

  /** Returns a text that differs for options that give another tool. */
  String key() {
    return Arrays.<@Nullable Object>asList(
            windowSize,
            overlap,
            batchSize,
            threads,
            gpu,
            options.getPooling(),
            options.getUnitLength())
        .toString();
  }
}
