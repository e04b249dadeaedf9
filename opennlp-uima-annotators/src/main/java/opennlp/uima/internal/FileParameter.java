package opennlp.uima.internal;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.apache.uima.UimaContext;
import org.apache.uima.resource.ResourceAccessException;
import org.apache.uima.resource.ResourceInitializationException;

/** A parameter whose value is a URL, a path, or a name on the data path or the class path. */
public record FileParameter(String name, String value) {
  private static final String FILE = "file:";

  /** Reads what a file holds. The caller closes the stream. */
  public interface Reader<T> {
    T read(InputStream in) throws IOException;
  }

  /** Returns what the file holds. The annotators of one resource manager share it. */
  public <T> T load(UimaContext context, Class<T> type, Reader<T> reader)
      throws ResourceInitializationException {
    try {
      return SharedModels.of(context)
          .file(
              locate(context),
              type,
              file -> {
                try (InputStream in = file.openStream()) {
                  return reader.read(in);
                }
              });
    } catch (IOException | ResourceAccessException e) {
      throw Failures.wrongParameter(name, value, String.valueOf(e.getMessage()), e);
    }
  }

  private URL locate(UimaContext context) throws IOException, ResourceAccessException {
    URL found = context.getResourceURL(value);
    if (found != null) {
      return found;
    }
    // Without its scheme, a name is found on the class path by every release of UIMA.
    String path = value.startsWith(FILE) ? value.substring(FILE.length()) : value;
    File file = new File(path);
    found =
        file.isAbsolute() && file.exists() ? file.toURI().toURL() : context.getResourceURL(path);
    if (found == null) {
      throw new FileNotFoundException("There is no such file, on the data path or the class path.");
    }
    return found;
  }
}
