package opennlp.uima.onnx;

import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import opennlp.dl.AbstractDL;
import opennlp.dl.InferenceOptions;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.LocalFiles;
import opennlp.uima.internal.SharedModels;
import org.apache.uima.UimaContext;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/**
 * An annotator's hold on its tool. Those of one resource manager share it if their parameters
 * agree, and the last to let go closes it, or else the manager when it is destroyed.
 */
final class SharedTool<T extends AbstractDL> {
  /** A tool's constructor. */
  interface Loader<T> {
    T load(Path folder, InferenceOptions options) throws IOException, OrtException;
  }

  /** What the annotators have in common. It is its own lock. */
  private static final class Slot implements SharedModels.Held {
    @Nullable AbstractDL tool;
    int holders;

    @Override
    public synchronized void release() {
      AbstractDL last = tool;
      tool = null;
      try {
        if (last != null) {
          last.close();
        }
      } catch (OrtException e) {
        throw new IllegalStateException(e.getMessage(), e);
      }
    }
  }

  private final Class<T> type;
  private final Loader<T> loader;
  private @Nullable Slot held;
  private @Nullable T tool;

  SharedTool(Class<T> type, Loader<T> loader) {
    this.type = type;
    this.loader = loader;
  }

  void open(UimaContext context, ModelParameters parameters)
      throws ResourceInitializationException {
    Path folder = LocalFiles.find(context, parameters.folder());
    String name = type.getName() + " " + folder.toAbsolutePath() + parameters.key();
    Slot slot = SharedModels.named(context, Slot.class, name, Slot::new);
    synchronized (slot) {
      try {
        if (slot.tool == null) {
          slot.tool = loader.load(folder, parameters.options());
        }
      } catch (IOException | OrtException e) {
        throw Failures.wrongParameter(
            ModelParameters.FOLDER, parameters.folder(), String.valueOf(e.getMessage()), e);
      } catch (IllegalArgumentException e) {
        throw Failures.atStart(String.valueOf(e.getMessage()), e);
      }
      slot.holders++;
      tool = type.cast(slot.tool);
      held = slot;
    }
  }

  T get() {
    return Objects.requireNonNull(tool, "The annotator is not initialized, or is destroyed.");
  }

  /** Does nothing if the tool is not open. */
  void close() {
    Slot slot = held;
    if (slot == null) {
      return;
    }
    held = null;
    tool = null;
    synchronized (slot) {
      if (--slot.holders == 0) {
        slot.release();
      }
    }
  }
}
