package opennlp.tools.cmdline.tool;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.BaseModel;

/** Checks, reads and loads the files that a user names. The kind is what messages call a file. */
public final class ToolFiles {
  private ToolFiles() {}

  /** Makes a value from a source. */
  public interface Loader<S, T> {
    T load(S source) throws IOException;
  }

  /** A pipe passes too, as the shell makes one for {@code <(command)}. */
  public static void checkInput(String kind, Path file) throws IOException {
    if (!Files.exists(file)) {
      throw problem(kind, "does not exist", file);
    }
    if (Files.isDirectory(file)) {
      throw problem(kind, "is a folder", file);
    }
    if (!Files.isReadable(file)) {
      throw problem(kind, "may not be read", file);
    }
  }

  /** Finds out before long work that its result could not be saved, or would replace the input. */
  public static void checkOutput(String kind, Path file, Path input) throws IOException {
    if (Files.isDirectory(file)) {
      throw problem(kind, "is a folder", file);
    }
    if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
      throw problem(kind, "would replace an input file", file);
    }
    Path folder = file.toAbsolutePath().resolveSibling(".");
    if (!Files.isDirectory(folder)) {
      throw problem(kind, "is in a folder that does not exist", file);
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw problem(kind, "may not be written", file);
    }
  }

  private static IOException problem(String kind, String problem, Path file) {
    return new IOException("The " + kind + " file " + problem + "! Path: " + file.toAbsolutePath());
  }

  /** Reads a file through a stream, and adds its name to the errors about its content. */
  public static <T> T read(String kind, Path file, Loader<InputStream, T> loader)
      throws IOException {
    checkInput(kind, file);
    try (InputStream in = new FileInputStream(file.toFile())) {
      return loader.load(in);
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(file + ": " + e.getMessage(), e);
    }
  }

  /** Loads a model, and says so. */
  public static <M> M loadModel(String kind, Path file, Loader<Path, M> loader, Terminal terminal)
      throws IOException {
    checkInput(kind + " model", file);
    long start = System.nanoTime();
    M model = loader.load(file);
    terminal.err().println("Loading " + kind + " model ... done (" + Timing.since(start) + ")");
    return model;
  }

  /** Saves a model, and says so. */
  public static void saveModel(String kind, Path file, BaseModel model, Terminal terminal)
      throws IOException {
    long start = System.nanoTime();
    model.serialize(file);
    terminal.err().println("Writing " + kind + " model ... done (" + Timing.since(start) + ")\n");
    terminal.err().println("Wrote " + kind + " model to\npath: " + file.toAbsolutePath() + "\n");
  }
}
