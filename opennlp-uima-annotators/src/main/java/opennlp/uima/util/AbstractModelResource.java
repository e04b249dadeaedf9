package opennlp.uima.util;

import java.io.IOException;
import java.io.InputStream;
import opennlp.uima.internal.ExtensionPath;
import opennlp.uima.internal.Failures;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.SharedResourceObject;
import org.jspecify.annotations.Nullable;

/**
 * A model that UIMA loads once per resource manager. Every bound annotator, on any thread, gets the
 * same instance, so the model must not change after loading.
 *
 * @param <T> the class of the model
 */
public abstract class AbstractModelResource<T> implements SharedResourceObject {
  /** Set by {@link #load}, which UIMA calls before it hands the resource to any annotator. */
  @SuppressWarnings("NullAway.Init")
  protected T model;

  private @Nullable String source;

  /** Reads the model. The caller closes the stream. */
  protected abstract T loadModel(InputStream in) throws IOException;

  @Override
  public void load(DataResource resource) throws ResourceInitializationException {
    try (InputStream in = resource.getInputStream()) {
      ExtensionPath.whileLoading(() -> model = loadModel(in));
      source = String.valueOf(resource.getUri());
    } catch (IOException e) {
      throw Failures.atStart("Cannot load " + resource.getUrl() + ": " + e.getMessage(), e);
    }
  }

  /** Returns where the model was loaded from, which is its name in messages. */
  @Override
  public String toString() {
    return source == null ? getClass().getName() : source;
  }
}
