package opennlp.uima.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URL;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import opennlp.tools.util.model.BaseModel;

/** A model file that is loaded once, by the first thread that runs it or asks for the model. */
public final class PendingModel implements Runnable {
  private final URL file;
  private final FutureTask<BaseModel> task;

  public PendingModel(ModelSlot<?> slot, URL file) {
    this.file = file;
    task = new FutureTask<>(() -> slot.loader().load(file));
  }

  @Override
  public void run() {
    task.run();
  }

  BaseModel get() throws IOException {
    task.run();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while loading " + file + ".");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error fatal) {
        throw fatal;
      }
      throw e.getCause() instanceof IOException cause
          ? cause
          : new IOException(file + " cannot be loaded: " + e.getCause(), e);
    }
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
