package opennlp.tools.cmdline.annotate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;

/** Documents of one input that a thread annotates in one go: a text file, or a run of lines. */
record Batch(List<Entry> entries, Output output) {
  /** Reads a document, on the thread that annotates it. */
  interface Loader {
    Document load() throws IOException;
  }

  /** A document, and what messages call it. */
  record Entry(String label, long line, Loader loader) {}

  /** What has come of a batch: a message per document that failed, and the others' output. */
  record Result(
      int annotated, List<String> failures, ByteArrayOutputStream output, long lastLine) {}

  Result annotate(Pipeline pipeline) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    List<String> failures = new ArrayList<>();
    long lastLine = 0;
    for (Entry entry : entries) {
      lastLine = entry.line;
      try {
        Document document = entry.loader.load();
        // Apart from the others, so that a failure leaves no half of a document.
        ByteArrayOutputStream one = new ByteArrayOutputStream();
        pipeline.annotate(
            document.text(), cas -> output.write(entry.line, document.id(), cas, one));
        one.writeTo(all);
      } catch (IOException | UIMAException | RuntimeException | Error e) {
        failures.add(Failures.describe(entry.label, e));
      }
    }
    return new Result(entries.size() - failures.size(), failures, all, lastLine);
  }
}
