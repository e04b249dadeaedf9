package opennlp.spark;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import opennlp.tools.cmdline.annotate.HostedPipeline;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;

/**
 * The pipelines that this executor has started, for all of its tasks to share.
 *
 * <p>Spark deserializes a function anew for each task, and may evict a broadcast value at any time.
 * Only a static field outlives both.
 */
final class ExecutorPipelines {
  /** A notebook may try any number of pipelines, so only the latest few stay loaded. */
  private static final int KEPT = 3;

  /** By default Spark keeps the rest for its caches and shuffles. */
  private static final double HEAP_SHARE = 0.4;

  /** In the order of their latest use. */
  private static final Map<Key, Shared> STARTED = new LinkedHashMap<>();

  private record Key(List<String> options, List<String> fileVersions) {}

  private static final class Shared {
    private final HostedPipeline pipeline;
    private int tasks;

    Shared(HostedPipeline pipeline) {
      this.pipeline = pipeline;
    }
  }

  private ExecutorPipelines() {}

  /** Returns a pipeline that stays open until the task ends, however it ends. */
  static HostedPipeline lend(PipelineChoice choice, TaskContext task) {
    Shared shared = acquire(new Key(choice.options(), choice.fileVersions()));
    TaskCompletionListener giveBack = ended -> release(shared);
    task.addTaskCompletionListener(giveBack);
    return shared.pipeline;
  }

  private static synchronized Shared acquire(Key key) {
    Shared shared = STARTED.remove(key);
    if (shared == null) {
      makeRoom();
      shared = new Shared(start(key.options()));
    }
    STARTED.put(key, shared);
    shared.tasks++;
    return shared;
  }

  private static synchronized void release(Shared shared) {
    shared.tasks--;
  }

  private static void makeRoom() {
    for (Map.Entry<Key, Shared> oldest : new LinkedHashMap<>(STARTED).entrySet()) {
      if (STARTED.size() >= KEPT && oldest.getValue().tasks == 0) {
        STARTED.remove(oldest.getKey());
        close(oldest.getValue().pipeline);
      }
    }
  }

  private static HostedPipeline start(List<String> options) {
    HostedPipeline pipeline;
    try {
      pipeline =
          HostedPipeline.start(options, (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE));
    } catch (ToolFailure | IOException e) {
      throw new IllegalArgumentException(SparkAdvice.of(e));
    }
    if (!pipeline.allowsCopies()) {
      close(pipeline);
      throw new IllegalArgumentException(
          "The pipeline must see every document: its multipleDeploymentAllowed is false."
              + " Leave out the component that says so, or run it with opennlp Annotate.");
    }
    return pipeline;
  }

  private static void close(HostedPipeline pipeline) {
    try {
      pipeline.close();
    } catch (ToolFailure | RuntimeException e) {
      // The task that is running has nothing to do with this pipeline, so it goes on.
      System.getLogger(ExecutorPipelines.class.getName())
          .log(Level.WARNING, "Cannot close a pipeline.", e);
    }
  }
}
