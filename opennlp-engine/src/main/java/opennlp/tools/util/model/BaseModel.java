package opennlp.tools.util.model;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import opennlp.engine.container.AtomicFile;
import opennlp.engine.container.ModelContents;
import opennlp.tools.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * The base of all models. A model is immutable and holds the caches that make its tools fast: load
 * it once, and share it between threads. Its constructors leave a stream open.
 */
public abstract class BaseModel implements ArtifactProvider, Serializable {
  private static final long serialVersionUID = 1;

  private final transient ModelContents<?> contents;

  /** For the models of this library; other classes cannot extend this one. */
  @SuppressWarnings("exports")
  protected BaseModel(ModelContents<?> contents) {
    this.contents = contents;
  }

  @Override
  @SuppressWarnings("TypeParameterUnusedInFormals") // The interface's signature.
  public final <T> @Nullable T getArtifact(String key) {
    return contents.getArtifact(key);
  }

  @Override
  public final @Nullable String getManifestProperty(String key) {
    return contents.getManifestProperty(key);
  }

  @Override
  public final String getLanguage() {
    return contents.getLanguage();
  }

  @Override
  public final boolean isLoadedFromSerialized() {
    return contents.isLoadedFromSerialized();
  }

  public final Version getVersion() {
    return contents.manifest().version();
  }

  /** Writes the model file, and leaves the stream open. */
  public final void serialize(OutputStream out) throws IOException {
    contents.write(out);
  }

  /** Saves the model. If that fails, an existing file stays as it was. */
  public final void serialize(Path file) throws IOException {
    AtomicFile.write(file, contents::write);
  }

  /** Saves the model. If that fails, an existing file stays as it was. */
  public final void serialize(File file) throws IOException {
    serialize(file.toPath());
  }

  /** Java serialization carries the model file, so it does not depend on any field here. */
  protected final Object writeReplace() throws java.io.ObjectStreamException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      serialize(file);
    } catch (IOException e) {
      throw new java.io.WriteAbortedException("The model could not be written.", e);
    }
    return new SerializedModel(getClass(), file.toByteArray());
  }
}
