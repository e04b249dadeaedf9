package opennlp.benchmarks.side;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;

/** Finds what the build put into benchmarks/target: the peer's jars and the official models. */
public final class BuildFolder {
  private BuildFolder() {}

  /**
   * Returns the file of an official UD model.
   *
   * @param task {@code sentence}, {@code tokens}, {@code pos} or {@code lemmas}
   */
  public static Path model(String language, String task) throws IOException {
    return find("models", "opennlp-" + language + "-ud-*-" + task + "-*.bin");
  }

  /** Returns the file of the official language detector model. */
  public static Path languageModel() throws IOException {
    return find("models", "langdetect-*.bin");
  }

  /** Returns the jar or folder that a class was loaded from. */
  public static Path origin(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(type + " was not loaded from a file", e);
    }
  }

  static Path find(String subfolder, String glob) throws IOException {
    Path folder = origin(BuildFolder.class).resolveSibling(subfolder);
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
        Iterator<Path> found = files.iterator();
        if (found.hasNext()) {
          return found.next();
        }
      }
    }
    throw new FileNotFoundException(
        folder + " has no " + glob + ". Build first: mvn compile -pl benchmarks -am");
  }
}
