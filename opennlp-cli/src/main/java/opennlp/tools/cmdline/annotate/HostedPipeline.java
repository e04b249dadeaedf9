package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.uima.internal.AnnotatedText;
import opennlp.uima.internal.Layer;
import org.apache.uima.UIMAException;
import picocli.CommandLine;

/** The pipeline of {@code Annotate} in a process that is not ours, such as a Spark executor. */
public final class HostedPipeline implements AutoCloseable {
  private final Plan plan;
  private final Pipeline pipeline;

  private HostedPipeline(Plan plan, Pipeline pipeline) {
    this.plan = plan;
    this.pipeline = pipeline;
  }

  /**
   * Loads the models.
   *
   * @param options any of {@code -layers}, {@code -lang}, {@code -model} and {@code -pipeline}
   * @param heapBytes how much the models and the documents in progress may take
   */
  public static HostedPipeline start(List<String> options, long heapBytes)
      throws ToolFailure, IOException {
    Plan plan = plan(options);
    try {
      return new HostedPipeline(plan, Pipeline.start(plan, heapBytes));
    } catch (ToolFailure e) {
      plan.close();
      throw e;
    }
  }

  /** Checks the options, and that there is a model for each layer. Loads none. */
  public static void check(List<String> options) throws ToolFailure, IOException {
    plan(options).close();
  }

  private static Plan plan(List<String> options) throws ToolFailure, IOException {
    LayerOptions layers = new LayerOptions();
    new CommandLine(layers).setExpandAtFiles(false).parseArgs(options.toArray(String[]::new));
    return layers.plan(Layer.SENTENCES);
  }

  /** Tells whether the descriptor lets several engines share the documents. */
  public boolean allowsCopies() {
    return pipeline.allowsThreads();
  }

  /** Annotates a document, on any thread. A failure's message says what is wrong with it. */
  public AnnotatedText annotate(String text) throws ToolFailure {
    try {
      List<AnnotatedText> result = new ArrayList<>();
      pipeline.annotate(text, cas -> result.add(AnnotatedText.of(cas)));
      return result.get(0);
    } catch (IOException
        | UIMAException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError e) {
      throw ToolFailure.data(Failures.describe(e));
    }
  }

  @Override
  public void close() throws ToolFailure {
    try (plan) {
      pipeline.finish();
    }
  }
}
