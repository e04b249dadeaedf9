package opennlp.pear;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;

/** The entry point. Its only caller is the Ant file, which shows standard error as the failure. */
final class CreatePear {
  private CreatePear() {}

  /** Takes the checkout, the file to write, the component ID, and optionally a folder of models. */
  public static void main(String[] args) throws UIMAException {
    try {
      create(
          Path.of(args[0]),
          Path.of(args[1]),
          args[2],
          args.length > 3 ? Path.of(args[3]) : null,
          System.out::println);
    } catch (IOException e) {
      System.err.println(
          e.getMessage() + (e instanceof AccessDeniedException ? ": permission denied." : ""));
      System.exit(1);
    }
  }

  static void create(Path suite, Path pear, String id, @Nullable Path models, Consumer<String> log)
      throws IOException, UIMAException {
    if (!id.matches("[A-Za-z][A-Za-z0-9._-]*")) {
      throw new IOException(
          "The ID \""
              + id
              + "\" cannot name a folder. Use letters, digits, dots and dashes, as in org.example.Analyzer.");
    }
    if (Files.isDirectory(pear)) {
      throw new IOException(pear + " is a folder. Give -Dpear the name of the file to write.");
    }
    Analyzer analyzer =
        models == null ? Analyzer.english() : CustomAnalyzer.of(ModelFolder.read(models, log), log);
    new PearArchive(suite, id, analyzer).write(pear);
    log.accept("Wrote " + pear.toAbsolutePath());
  }
}
