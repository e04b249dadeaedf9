package opennlp.tools.util.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Reads and writes one kind of entry in a model file. It leaves the streams open.
 *
 * @param <T> the artifact
 */
public interface ArtifactSerializer<T> {
  T create(InputStream in) throws IOException;

  void serialize(T artifact, OutputStream out) throws IOException;
}
