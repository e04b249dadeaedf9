package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.uima.cas.CAS;

/** Where annotated documents go. */
sealed interface Destination permits FolderDestination, StreamDestination {
  /** Tells whether a file is the output of an earlier run, and so no input. */
  boolean holds(Path file);

  /** Checks, before any work is done, that all inputs can be written. */
  void prepare(List<Input> inputs) throws ToolFailure, IOException;

  /** Writes a document, on any thread. Returns the bytes that are due on standard output. */
  byte[] write(Input input, CAS cas) throws IOException;
}
