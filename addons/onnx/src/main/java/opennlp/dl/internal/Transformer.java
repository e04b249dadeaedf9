package opennlp.dl.internal;

import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import opennlp.dl.InferenceOptions;
import opennlp.tools.util.InvalidFormatException;

/** Runs a model on texts of any length, in windows and batches. Threads may share it. */
public final class Transformer implements AutoCloseable {
  /** What a model's output is read as. */
  public enum Task {
    NAMES,
    CATEGORIES,
    VECTORS
  }

  private static final int MARKS = 2;
  private static final int USUAL_LIMIT = 512;

  private final Export export;
  private final Encoder encoder;
  private final Session session;
  private final int windowSize;
  private final int overlap;
  private final int batchSize;
  private final int width;
  private final List<String> labels;

  /** Takes the labels by their ids, or none to use those of the export. */
  public Transformer(Export export, Task task, Map<Integer, String> given, InferenceOptions options)
      throws IOException, OrtException {
    check(options);
    this.export = export;
    encoder = new Encoder(export.vocabulary(), options.getLowerCase());
    List<String> outputs =
        task == Task.VECTORS ? List.of("last_hidden_state", "token_embeddings") : List.of("logits");
    session = new Session(export.model(), outputs, options);
    try {
      windowSize = Math.min(options.getDocumentSplitSize(), limit() - MARKS);
      // A window that the model's limit has cut keeps its share of overlap.
      overlap =
          (int)
              ((long) options.getSplitOverlapSize() * windowSize / options.getDocumentSplitSize());
      Signature signature = session.signature();
      Scores sample = tryOut(task);
      boolean unbatched = !sample.perPiece() && !signature.hasBatchAxis();
      batchSize =
          signature.fixedRows() > 0
              ? signature.fixedRows()
              : unbatched ? 1 : options.getBatchSize();
      width = sample.width();
      labels = task == Task.VECTORS ? List.of() : export.labels(given, width);
    } catch (IOException | OrtException | RuntimeException e) {
      session.close();
      throw e;
    }
  }

  private static void check(InferenceOptions options) {
    atLeast(1, options.getDocumentSplitSize(), "documentSplitSize");
    atLeast(0, options.getSplitOverlapSize(), "splitOverlapSize");
    atLeast(1, options.getBatchSize(), "batchSize");
    atLeast(0, options.getThreads(), "threads");
    if (options.getSplitOverlapSize() >= options.getDocumentSplitSize()) {
      throw new IllegalArgumentException(
          "Windows of "
              + options.getDocumentSplitSize()
              + " pieces cannot overlap by "
              + options.getSplitOverlapSize()
              + ". Make the overlap smaller than the window.");
    }
  }

  private static void atLeast(int least, int value, String option) {
    if (value < least) {
      throw new IllegalArgumentException(
          option + " is " + value + ", but must be at least " + least + ".");
    }
  }

  /** Returns the most positions in one input. */
  private int limit() throws InvalidFormatException {
    int fixed = session.signature().fixedLength();
    int positions = export.config().get("max_position_embeddings").number(MARKS + 1, USUAL_LIMIT);
    int limit = Math.min(positions, encoder.limit().number(MARKS + 1, positions));
    return fixed > MARKS ? Math.min(fixed, limit) : limit;
  }

  /** Runs an empty text, since a model need not declare the shape of its output. */
  private Scores tryOut(Task task) throws InvalidFormatException, OrtException {
    Scores sample = run(List.of(row(new int[0], new Window(0, 0, 0, 0, 0)))).get(0);
    String output = session.signature().output();
    boolean misfit = sample.perPiece() ? task == Task.CATEGORIES : task == Task.NAMES;
    if (misfit || (task != Task.VECTORS && output.equals("last_hidden_state"))) {
      throw new InvalidFormatException(
          export.model()
              + " gives "
              + output
              + (sample.perPiece() ? " for each piece" : " for the whole text")
              + ". Give a model that was exported for "
              + (task == Task.NAMES ? "token-classification." : "text-classification."));
    }
    return sample;
  }

  /** Returns the ids of a text's pieces. */
  public int[] encode(String text) {
    return encoder.encode(text);
  }

  /** The numbers in a row of the output. */
  public int width() {
    return width;
  }

  public List<String> labels() {
    return labels;
  }

  /**
   * Hands over the scores of each window. Those of one text come in order, and it has at least one.
   */
  public void run(List<int[]> texts, BiConsumer<Window, Scores> reader) throws OrtException {
    List<Window> windows = new ArrayList<>();
    for (int text = 0; text < texts.size(); text++) {
      windows.addAll(Window.cover(text, texts.get(text).length, windowSize, overlap));
    }
    // Windows of like size need little padding. Those of one text have one size.
    windows.sort(Comparator.comparingInt(Window::size));
    int from = 0;
    while (from < windows.size()) {
      List<Window> batch = windows.subList(from, batchEnd(windows, from));
      List<Scores> scores = run(batch.stream().map(w -> row(texts.get(w.text()), w)).toList());
      for (int i = 0; i < batch.size(); i++) {
        reader.accept(batch.get(i), scores.get(i));
      }
      from += batch.size();
    }
  }

  /** The same for the interfaces of the engine, which declare no {@link OrtException}. */
  public void runUnchecked(List<int[]> texts, BiConsumer<Window, Scores> reader) {
    try {
      run(texts, reader);
    } catch (OrtException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** A window is padded by at most a quarter, and not at all for a model that has no mask. */
  private int batchEnd(List<Window> windows, int from) {
    int shortest = windows.get(from).size();
    int longest = session.signature().hasMask() ? shortest + (shortest + MARKS) / 4 : shortest;
    int to = from;
    while (to < windows.size() && to - from < batchSize && windows.get(to).size() <= longest) {
      to++;
    }
    return to;
  }

  private int[] row(int[] text, Window window) {
    int[] row = new int[window.size() + MARKS];
    row[0] = encoder.marks().first();
    System.arraycopy(text, window.start(), row, 1, window.size());
    row[row.length - 1] = encoder.marks().last();
    return row;
  }

  private List<Scores> run(List<int[]> rows) throws OrtException {
    try {
      return session.run(rows, encoder.marks().padding());
    } catch (OrtException e) {
      throw Session.explained(
          export.model() + " failed on pieces from " + export.vocabulary() + ".", e);
    }
  }

  @Override
  public void close() throws OrtException {
    session.close();
  }
}
