package opennlp.tools.util.model;

import org.jspecify.annotations.Nullable;

/** What a factory may read of its model. */
public interface ArtifactProvider {
  /** The artifact in the entry of that name, if there is one. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Existing callers rely on this signature.
  <T> @Nullable T getArtifact(String key);

  @Nullable String getManifestProperty(String key);

  String getLanguage();

  /** False for a model that was just trained. */
  boolean isLoadedFromSerialized();
}
