package opennlp.tools.cmdline.annotate;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.jspecify.annotations.Nullable;

/** Counts what a run has done, names each failure as it comes, and sums up. */
final class Tally {
  private final ProgressLine progress;
  private final boolean alone;
  private @Nullable String onlyFailure;
  private long annotated;
  private long failed;
  private long kept;

  /** The failure of a document that is alone needs no sum, and is the run's own. */
  Tally(ProgressLine progress, boolean alone) {
    this.alone = alone;
    this.progress = progress;
  }

  void add(Batch.Result result, long bytes) {
    annotated += result.annotated();
    result.failures().forEach(this::fail);
    progress.advance(bytes);
  }

  void fail(String message) {
    failed++;
    if (alone) {
      onlyFailure = message;
    } else {
      progress.interrupt(message);
    }
  }

  /** Counts an input whose output an earlier run has finished. */
  void keep() {
    kept++;
  }

  /** Counts bytes that an earlier run has annotated, in an input that it did not finish. */
  void skip(long bytes) {
    progress.shorten(bytes);
  }

  void finishInput(Input input, long earlierFailures, @Nullable Path list) {
    failed += earlierFailures;
    if (list != null) {
      progress.interrupt(input.label() + ": the lines that failed are listed in " + list + ".");
    }
  }

  String summary() {
    String done = String.format(Locale.ROOT, "Documents annotated: %,d.", annotated);
    return kept == 0 ? done : done + String.format(Locale.ROOT, " Files done before: %,d.", kept);
  }

  void requireNoFailure() throws ToolFailure {
    if (failed > 0) {
      throw ToolFailure.data(
          Objects.requireNonNullElse(
              onlyFailure,
              failed + " of " + (failed + annotated) + " documents could not be annotated."));
    }
  }
}
