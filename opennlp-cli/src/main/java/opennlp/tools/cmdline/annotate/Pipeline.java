package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.ResourceManager;

/**
 * The UIMA aggregate for any number of threads: an engine and a CAS each, and one set of models.
 */
final class Pipeline {
  private static final String MEMORY_ADVICE =
      "Split the file, or give Java more memory, as in JAVA_HEAP=8g.";

  /** Turns an annotated CAS into a result. The CAS is reused afterwards. */
  interface Reader<R> {
    R read(CAS cas) throws IOException;
  }

  private record Worker(AnalysisEngine engine, CAS cas) {}

  private final Plan plan;
  private final ResourceManager models;
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
  private final int maxChars;

  // Documents that do not fit into the heap together take turns.
  private final Semaphore freeChars;

  private Pipeline(Plan plan) throws UIMAException {
    this.plan = plan;
    models = plan.loadModels();
    maxChars = plan.maxChars(Runtime.getRuntime().maxMemory());
    freeChars = new Semaphore(maxChars, true);
  }

  /** Loads the models, so that a broken installation is reported once and not for each document. */
  static Pipeline start(Plan plan) throws ToolFailure {
    try {
      Pipeline pipeline = new Pipeline(plan);
      pipeline.idle.add(pipeline.newWorker());
      return pipeline;
    } catch (OutOfMemoryError e) {
      throw ToolFailure.data(
          "The models do not fit into memory. Choose fewer -layers, or give Java more, as in JAVA_HEAP=1g.");
    } catch (IOException | UIMAException e) {
      throw ToolFailure.data("Cannot start the pipeline: " + describe(e));
    }
  }

  <R> R annotate(String text, Reader<R> reader) throws IOException, UIMAException {
    if (text.length() > maxChars) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "has %,d characters, and the limit for this heap is %,d. %s",
              text.length(),
              maxChars,
              MEMORY_ADVICE));
    }
    freeChars.acquireUninterruptibly(text.length());
    try {
      Worker free = idle.poll();
      Worker worker = free == null ? newWorker() : free;
      worker.cas().setDocumentText(text);
      worker.cas().setDocumentLanguage(plan.language());
      worker.engine().process(worker.cas());
      R result = reader.read(worker.cas());
      // A worker that failed is in no known state, and is not used again.
      worker.cas().reset();
      idle.add(worker);
      return result;
    } finally {
      freeChars.release(text.length());
    }
  }

  private synchronized Worker newWorker() throws IOException, UIMAException {
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(plan.aggregate(), models, null);
    return new Worker(engine, engine.newCAS());
  }

  /** Returns the message of the innermost cause, which UIMA wraps in several general ones. */
  static String describe(Throwable failure) {
    Throwable cause = failure;
    while (cause instanceof UIMAException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory. " + MEMORY_ADVICE;
    }
    if (cause instanceof IOException e) {
      return ToolFailure.describe(e);
    }
    return cause instanceof UIMAException ? String.valueOf(cause.getMessage()) : cause.toString();
  }
}
