package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import opennlp.tools.cmdline.tool.ToolFailure;

/** Cuts inputs into batches for the threads, and passes the results on to the destination. */
final class CorpusRun {
  /** Short lines go in batches, since handing one to a thread costs as much as annotating it. */
  private static final int BATCH_CHARS = 1 << 15;

  private static final int BATCH_LINES = 256;
  private static final int GZIP_RATIO = 10;

  private final Pipeline pipeline;
  private final InputOptions options;
  private final Destination destination;
  private final InOrder jobs;
  private final Tally tally;

  CorpusRun(
      Pipeline pipeline, InputOptions options, Destination destination, InOrder jobs, Tally tally) {
    this.pipeline = pipeline;
    this.options = options;
    this.destination = destination;
    this.jobs = jobs;
    this.tally = tally;
  }

  void add(Input input) throws IOException {
    Output output = destination.outputOf(input);
    long earlierFailures = output.earlierFailures();
    if (destination.isDone(input)) {
      tally.keep();
    } else if (input.hasLines()) {
      addLines(input, output);
    } else {
      Batch.Entry text =
          new Batch.Entry(input.label(), 0, () -> options.readText(input, pipeline.maxChars()));
      long chars = input.size() * (input.name().endsWith(".gz") ? GZIP_RATIO : 1);
      submit(new Batch(List.of(text), output), chars, input.size());
    }
    jobs.then(() -> tally.finishInput(input, earlierFailures, output.finish()));
  }

  private void addLines(Input input, Output output) throws IOException {
    LineReader reader;
    try {
      reader = options.openLines(input, pipeline.maxChars());
    } catch (IOException e) {
      jobs.then(() -> tally.fail(Failures.describe(input.label(), e)));
      return;
    }
    try (reader) {
      boolean more = true;
      for (long counted = 0; more; counted = reader.bytesRead()) {
        more = addBatch(input, reader, output, counted);
      }
    }
  }

  /** Returns false at the end of the file. */
  private boolean addBatch(Input input, LineReader reader, Output output, long counted)
      throws IOException {
    List<Batch.Entry> entries = new ArrayList<>();
    long from = counted;
    long chars = 0;
    boolean more = true;
    try {
      while (more && chars < BATCH_CHARS && entries.size() < BATCH_LINES) {
        LineReader.Line line = reader.next();
        if (line == null) {
          more = false;
        } else if (output.has(line.number())) {
          tally.skip(reader.bytesRead() - from);
          from = reader.bytesRead();
        } else {
          chars += Objects.requireNonNullElse(line.text(), "").length();
          entries.add(entry(input, line.number(), () -> options.readLine(input, line)));
        }
      }
    } catch (IOException e) {
      more = false;
      Batch.Loader rest =
          () -> {
            throw new IOException(
                "cannot be read from here on. Copy the file again. " + ToolFailure.describe(e), e);
          };
      if (!output.has(reader.number() + 1)) {
        entries.add(entry(input, reader.number() + 1, rest));
      }
    }
    submit(new Batch(entries, output), chars, reader.bytesRead() - from);
    return more;
  }

  private static Batch.Entry entry(Input input, long line, Batch.Loader loader) {
    return new Batch.Entry(input.label() + ":" + line, line, loader);
  }

  private void submit(Batch batch, long chars, long bytes) throws IOException {
    jobs.add(
        chars,
        () -> {
          Batch.Result result = batch.annotate(pipeline);
          return () -> {
            batch.output().add(result);
            tally.add(result, bytes);
          };
        });
  }
}
