package opennlp.pear;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    List<Path> jars = models == null ? List.of() : ModelFolder.jars(models);
    Analyzer analyzer = models == null ? Analyzer.english() : custom(models, jars, log);
    new PearArchive(suite, id, analyzer, jars).write(pear);
    jars.forEach(jar -> log.accept("Added " + jar.getFileName() + " to the class path."));
    log.accept("Wrote " + pear.toAbsolutePath());
  }

  /** The engine finds the classes that the models name through the thread's loader. */
  private static Analyzer custom(Path models, List<Path> jars, Consumer<String> log)
      throws IOException, UIMAException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), before)) {
      thread.setContextClassLoader(loader);
      return CustomAnalyzer.of(ModelFolder.read(models, log), log);
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
