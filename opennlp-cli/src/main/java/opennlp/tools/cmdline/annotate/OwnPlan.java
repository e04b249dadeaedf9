package opennlp.tools.cmdline.annotate;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.uima.util.ClassPathResourceManager;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.util.FileUtils;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code -pipeline}.
 *
 * @param installation the temporary folder of a PEAR, which closing deletes
 */
record OwnPlan(String language, Path descriptor, @Nullable Path installation) implements Plan {
  /** Nothing is known of the pipeline's needs, so it gets what all of our layers would. */
  private static final int ASSUMED_MODELS = 9;

  static OwnPlan of(Path file, String language) throws ToolFailure, IOException {
    ToolFiles.checkInput("pipeline", file);
    if (!isZip(file)) {
      return new OwnPlan(language, file, null);
    }
    Path folder = Files.createTempDirectory("opennlp-pear");
    // For Ctrl+C, which skips close().
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
    try {
      String descriptor =
          PackageInstaller.installPackage(folder.toFile(), file.toFile(), false)
              .getComponentPearDescPath();
      return new OwnPlan(language, Path.of(descriptor), folder);
    } catch (IOException | RuntimeException e) {
      delete(folder);
      throw ToolFailure.data(file + ": cannot be installed as a PEAR. " + Failures.describe(e));
    }
  }

  private static boolean isZip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 'P' && in.read() == 'K';
    }
  }

  /** Finds a relative URL on UIMA's data path, beside the descriptor, or on the class path. */
  @Override
  @SuppressWarnings("deprecation") // Its successor cannot be mixed with the setter for files.
  public ResourceManager resources() throws IOException {
    ResourceManager manager = new ClassPathResourceManager();
    List<File> folders = new ArrayList<>();
    manager.getDataPathElements().forEach(folder -> folders.add(new File(folder)));
    folders.add(descriptor.toAbsolutePath().toFile().getParentFile());
    manager.setDataPathElements(folders.toArray(File[]::new));
    return manager;
  }

  @Override
  public ResourceSpecifier engine() throws IOException, UIMAException {
    ResourceSpecifier specifier =
        UIMAFramework.getXMLParser()
            .parseResourceSpecifier(new XMLInputSource(descriptor.toFile()));
    if (specifier instanceof CollectionReaderDescription) {
      throw new IOException(descriptor + " describes a reader. Name an analysis engine.");
    }
    return specifier;
  }

  @Override
  public int maxChars(long heapBytes) {
    return Plan.maxChars(heapBytes, ASSUMED_MODELS, true);
  }

  @Override
  public void close() {
    if (installation != null) {
      delete(installation);
    }
  }

  private static void delete(Path folder) {
    FileUtils.deleteRecursive(folder.toFile());
  }
}
