package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.OperationalProperties;

/** A UIMA pipeline for any number of threads: an engine and a CAS each, and one set of models. */
final class Pipeline {
  /** Takes an annotated CAS, which is reused afterwards. */
  interface Reader {
    void read(CAS cas) throws IOException;
  }

  private record Worker(AnalysisEngine engine, CAS cas) {}

  private final Plan plan;
  private final ResourceManager models;
  private final List<AnalysisEngine> engines = new ArrayList<>();
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
  private final Worker first;
  private final int maxChars;

  // Documents that do not fit into the heap together take turns.
  private final Semaphore freeChars;

  private Pipeline(Plan plan, long heapBytes) throws IOException, UIMAException {
    this.plan = plan;
    models = plan.resources();
    maxChars = plan.maxChars(heapBytes);
    freeChars = new Semaphore(maxChars, true);
    try {
      first = newWorker();
    } catch (IOException | UIMAException | RuntimeException | Error e) {
      abandon();
      throw e;
    }
    idle.add(first);
  }

  /** Loads the models, so that a broken installation is reported once and not for each document. */
  static Pipeline start(Plan plan) throws ToolFailure {
    return start(plan, Runtime.getRuntime().maxMemory());
  }

  /** Does the same for a pipeline that may fill only a part of the heap. */
  static Pipeline start(Plan plan, long heapBytes) throws ToolFailure {
    try {
      return new Pipeline(plan, heapBytes);
    } catch (OutOfMemoryError e) {
      throw ToolFailure.data(
          "The models do not fit into memory. Choose fewer -layers, or give Java more, as in JAVA_HEAP=1g.");
    } catch (IOException | UIMAException | RuntimeException | LinkageError e) {
      throw ToolFailure.data("Cannot start the pipeline: " + Failures.describe(e));
    }
  }

  /** Tells whether the descriptor lets several engines share the documents. */
  boolean allowsThreads() {
    OperationalProperties properties =
        first.engine().getAnalysisEngineMetaData().getOperationalProperties();
    return properties == null || properties.isMultipleDeploymentAllowed();
  }

  TypeSystem types() {
    return first.cas().getTypeSystem();
  }

  int maxChars() {
    return maxChars;
  }

  void annotate(String text, Reader reader) throws IOException, UIMAException {
    if (text.length() > maxChars) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "has too many characters: the limit for this heap is %,d. %s",
              maxChars,
              Failures.MEMORY_ADVICE));
    }
    freeChars.acquireUninterruptibly(text.length());
    try {
      Worker free = idle.poll();
      annotate(free == null ? newWorker() : free, text, reader);
    } finally {
      freeChars.release(text.length());
    }
  }

  private void annotate(Worker worker, String text, Reader reader)
      throws IOException, UIMAException {
    try {
      worker.cas().setDocumentText(text);
      worker.cas().setDocumentLanguage(plan.language());
      worker.engine().process(worker.cas());
      reader.read(worker.cas());
    } finally {
      // As in any UIMA host, an engine goes on after a document has failed.
      worker.cas().reset();
      idle.add(worker);
    }
  }

  /** Tells the engines that the last document is done, whereupon consumers write their results. */
  synchronized void finish() throws ToolFailure {
    List<Exception> failures = end(engines);
    if (!failures.isEmpty()) {
      throw ToolFailure.data("Cannot finish the pipeline: " + Failures.describe(failures.get(0)));
    }
  }

  /** Ends a pipeline that has seen no document, so that no consumer writes an empty result. */
  synchronized void abandon() {
    end(List.of());
  }

  /** Completes some engines, and destroys all and their resources. No failure stops the rest. */
  private List<Exception> end(List<AnalysisEngine> toComplete) {
    List<AutoCloseable> steps = new ArrayList<>();
    toComplete.forEach(engine -> steps.add(engine::collectionProcessComplete));
    engines.forEach(engine -> steps.add(engine::destroy));
    steps.add(models::destroy);
    List<Exception> failures = new ArrayList<>();
    for (AutoCloseable step : steps) {
      try {
        step.close();
      } catch (Exception e) {
        failures.add(e);
      }
    }
    return failures;
  }

  private synchronized Worker newWorker() throws IOException, UIMAException {
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(plan.engine(), models, null);
    engines.add(engine);
    OperationalProperties properties =
        engine.getAnalysisEngineMetaData().getOperationalProperties();
    if (properties != null && properties.getOutputsNewCASes()) {
      throw new IOException(
          "it puts out new CASes, which would be lost. Wrap it in an aggregate whose"
              + " outputsNewCASes is false.");
    }
    return new Worker(engine, engine.newCAS());
  }
}
