package opennlp.tools.util;

import java.util.HashMap;
import java.util.Map;
import opennlp.engine.container.Extensions;
import opennlp.tools.util.model.ArtifactProvider;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Supplies a component's settings, resources and features. A model records the class of its factory
 * and creates one when it is loaded, so a subclass needs a constructor without parameters.
 */
public abstract class BaseToolFactory {
  /** The model that this factory was loaded for, or null in a factory made for training. */
  protected @Nullable ArtifactProvider artifactProvider;

  public BaseToolFactory() {}

  /** Creates the factory of a loaded model, which must be of the given kind. */
  public static <F extends BaseToolFactory> F create(
      Class<F> kind, String className, ArtifactProvider model) throws InvalidFormatException {
    F factory = Extensions.create(kind, className);
    factory.init(model);
    return factory;
  }

  /** Ties the factory to a model. Its manifest is there, but its artifacts are not yet. */
  protected void init(ArtifactProvider artifactProvider) {
    this.artifactProvider = artifactProvider;
  }

  /** How to read and write the factory's own artifacts, by the extension of their names. */
  public Map<String, ArtifactSerializer<?>> createArtifactSerializersMap() {
    return new HashMap<>();
  }

  /** What a model that is trained with this factory stores beside its classifier, by entry name. */
  public Map<String, Object> createArtifactMap() {
    return new HashMap<>();
  }

  /** What such a model's manifest says for this factory. */
  public Map<String, String> createManifestEntries() {
    return new HashMap<>();
  }

  /** Checks the artifacts of a model once they are all loaded. */
  public abstract void validateArtifactMap() throws InvalidFormatException;
}
