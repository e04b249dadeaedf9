package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;

/** Takes the documents of one input. Lines count from 1, and a text file is line 0. */
interface Output {
  /** Tells whether an earlier run has dealt with a line. */
  default boolean has(long line) {
    return false;
  }

  /** Returns how many of those lines failed. */
  default long earlierFailures() throws IOException {
    return 0;
  }

  /** Writes a document, on any thread: to a file of its own, or else to the batch's buffer. */
  void write(long line, String id, CAS cas, OutputStream buffer) throws IOException;

  /** Takes the result of each batch, in the order of the lines. */
  default void add(Batch.Result result) throws IOException {}

  /** Follows the last batch. Returns the file that lists the failed lines, if there is one. */
  default @Nullable Path finish() throws IOException {
    return null;
  }
}
