package opennlp.dl.internal;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import opennlp.dl.InferenceOptions;

/** A loaded model. Every native object is made and closed here, and none leaves this class. */
final class Session implements AutoCloseable {
  /** One for the process. ONNX Runtime closes it when the JVM ends. */
  private final OrtEnvironment environment = OrtEnvironment.getEnvironment();

  /** ONNX Runtime requires that these stay open for as long as the session. */
  private final OrtSession.SessionOptions settings;

  private final OrtSession session;
  private final Signature signature;

  /** Threads may run a session at once, but to close it under one of them would end the JVM. */
  private final ReadWriteLock use = new ReentrantReadWriteLock();

  private boolean closed;

  /** Takes the names that the output may have. With none of them, the first output is read. */
  Session(Path model, List<String> outputs, InferenceOptions options)
      throws IOException, OrtException {
    environment.setTelemetry(false);
    settings = new OrtSession.SessionOptions();
    try {
      session = load(model, options);
    } catch (OrtException | RuntimeException e) {
      settings.close();
      throw e;
    }
    try {
      signature = new Signature(model, session.getInputInfo(), session.getOutputInfo(), outputs);
    } catch (IOException | OrtException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private OrtSession load(Path model, InferenceOptions options) throws OrtException {
    settings.setIntraOpNumThreads(options.getThreads());
    // Idle threads would otherwise spin, and take the cores from the rest of a pipeline.
    settings.addConfigEntry("session.force_spinning_stop", "1");
    if (options.isGpu()) {
      try {
        settings.addCUDA(options.getGpuDeviceId());
      } catch (OrtException e) {
        throw explained("A GPU needs CUDA, and onnxruntime_gpu in place of onnxruntime.", e);
      }
    }
    try {
      // By path, so that weights in a file beside the model are found.
      return environment.createSession(model.toString(), settings);
    } catch (OrtException e) {
      throw explained(model + " does not load as an ONNX model.", e);
    }
  }

  static OrtException explained(String explanation, OrtException cause) {
    OrtException failure = new OrtException(explanation + " " + cause.getMessage());
    failure.initCause(cause);
    return failure;
  }

  Signature signature() {
    return signature;
  }

  /** Returns the scores of each row of ids. They are on the heap. */
  List<Scores> run(List<int[]> rows, int padding) throws OrtException {
    Map<String, OnnxTensor> inputs = new HashMap<>();
    use.readLock().lock();
    try {
      if (closed) {
        throw new IllegalStateException("The model is closed. Make a new tool to use it again.");
      }
      // A tensor of arrays is freed when it is closed; one of a buffer only by the collector.
      for (Map.Entry<String, Object> input : signature.inputs(rows, padding).entrySet()) {
        inputs.put(input.getKey(), OnnxTensor.createTensor(environment, input.getValue()));
      }
      try (OrtSession.Result result = session.run(inputs, Set.of(signature.output()))) {
        OnnxTensor output = (OnnxTensor) result.get(0);
        FloatBuffer copy = output.getFloatBuffer();
        return signature.scores(copy, output.getInfo().getShape(), rows);
      }
    } finally {
      OnnxValue.close(inputs);
      use.readLock().unlock();
    }
  }

  @Override
  public void close() throws OrtException {
    use.writeLock().lock();
    try {
      if (!closed) {
        closed = true;
        try (settings) {
          session.close();
        }
      }
    } finally {
      use.writeLock().unlock();
    }
  }
}
