package opennlp.uima.entitylinker;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import opennlp.tools.entitylinker.EntityLinkerFactory;
import opennlp.tools.entitylinker.EntityLinkerProperties;
import opennlp.tools.entitylinker.GazetteerLinker;
import opennlp.uima.internal.ExtensionPath;
import opennlp.uima.internal.Failures;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/**
 * Makes a linker from the resource's URL. In a file that ends in {@code .properties}, the property
 * {@code linker}, or else {@code linker.location}, names its class. Any other file is a gazetteer.
 */
@SuppressWarnings("NullAway.Init") // Set by load.
public class EntityLinkerResourceImpl implements EntityLinkerResource {
  private opennlp.tools.entitylinker.EntityLinker<?> linker;

  @Override
  public opennlp.tools.entitylinker.EntityLinker<?> getLinker() {
    return linker;
  }

  @Override
  public void load(DataResource resource) throws ResourceInitializationException {
    try {
      ExtensionPath.whileLoading(() -> linker = read(resource));
    } catch (IOException | IllegalArgumentException e) {
      throw Failures.atStart("Cannot load " + resource.getUrl() + ": " + e.getMessage(), e);
    }
  }

  private static opennlp.tools.entitylinker.EntityLinker<?> read(DataResource resource)
      throws IOException {
    URL url = resource.getUrl();
    Path file = url.getProtocol().equals("file") ? pathOf(url) : null;
    if (!url.getPath().endsWith(".properties")) {
      return file == null ? fromCopy(resource) : new GazetteerLinker(file);
    }
    EntityLinkerProperties properties = properties(resource, file);
    return properties.getProperty("linker", null) == null
        ? EntityLinkerFactory.getLinker("location", properties)
        : EntityLinkerFactory.getLinker(properties);
  }

  /** A URL from a descriptor may or may not have its spaces escaped. */
  private static Path pathOf(URL url) {
    File plain = new File(url.getPath());
    return plain.exists() ? plain.toPath() : Path.of(URI.create(url.toString()));
  }

  private static EntityLinkerProperties properties(DataResource resource, @Nullable Path file)
      throws IOException {
    if (file != null) {
      return new EntityLinkerProperties(file.toFile());
    }
    try (InputStream in = resource.getInputStream()) {
      return new EntityLinkerProperties(in);
    }
  }

  /** A gazetteer is read from a file, so one in a jar is copied out. */
  private static GazetteerLinker fromCopy(DataResource resource) throws IOException {
    String path = resource.getUrl().getPath();
    Path copy = Files.createTempFile(null, "-" + path.substring(path.lastIndexOf('/') + 1));
    try (InputStream in = resource.getInputStream()) {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      return new GazetteerLinker(copy);
    } finally {
      Files.delete(copy);
    }
  }
}
