package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.tools.cmdline.tool.ToolFailure;

/** Where annotated documents go. */
sealed interface Destination permits FolderDestination, StreamDestination {
  /** Tells whether an absolute path is the output of this or an earlier run, and so no input. */
  boolean holds(Path path);

  /** Checks, before any work is done, that an input can be written beside those before it. */
  void check(Input input) throws ToolFailure;

  /** Is called once all inputs are checked and the pipeline has started. */
  void start() throws IOException;

  /** Tells whether a run that is resumed has nothing left to do for an input. */
  boolean isDone(Input input);

  /** Returns the place of an input's documents. Inputs come in their order. */
  Output outputOf(Input input) throws IOException;
}
