package opennlp.tools.util.featuregen;

import org.jspecify.annotations.Nullable;

/** Supplies the dictionaries, clusters and models that a descriptor names. */
public interface FeatureGeneratorResourceProvider {
  @Nullable Object getResource(String name);
}
