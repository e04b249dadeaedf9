package opennlp.engine.template;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import opennlp.engine.container.ModelContents;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import opennlp.tools.util.featuregen.FeatureGeneratorResourceProvider;
import opennlp.tools.util.featuregen.GeneratorFactory;
import opennlp.tools.util.model.ArtifactProvider;
import org.jspecify.annotations.Nullable;

/** A feature descriptor with its resources, as a factory keeps them for its model. */
public final class FeatureDescriptor {
  public static final String ENTRY = "generator.featuregen";

  private final byte[] xml;
  private final FeatureGeneratorResourceProvider resources;
  private final Map<String, Object> given;

  private FeatureDescriptor(
      byte[] xml, FeatureGeneratorResourceProvider resources, Map<String, Object> given) {
    this.xml = xml;
    this.resources = resources;
    this.given = given;
  }

  /** The resources of a loaded model, which can also tell how it spells its features. */
  public record StoredResources(ArtifactProvider model)
      implements FeatureGeneratorResourceProvider {
    @Override
    public @Nullable Object getResource(String name) {
      return model.getArtifact(name);
    }

    /** Whether Apache OpenNLP made the model, and the model lacks a feature. */
    public boolean isPeersWithout(String feature) {
      return model instanceof ModelContents<?> contents
          && !contents.manifest().isOurs()
          && !contents.classifier().knows(feature);
    }
  }

  /**
   * The descriptor of a factory: the one in its loaded model, else the one given for training, else
   * the default one of that name beside this class.
   */
  public static FeatureDescriptor of(
      @Nullable ArtifactProvider model,
      byte @Nullable [] xml,
      @Nullable Map<String, Object> resources,
      String defaultName) {
    if (model == null) {
      Map<String, Object> given = resources == null ? Map.of() : resources;
      return new FeatureDescriptor(xml == null ? bundled(defaultName) : xml, given::get, given);
    }
    byte[] stored = model.getArtifact(ENTRY);
    return new FeatureDescriptor(
        stored == null ? bundled(defaultName) : stored, new StoredResources(model), Map.of());
  }

  /** A descriptor beside this class. */
  public static byte[] bundled(String name) {
    try (InputStream in = FeatureDescriptor.class.getResourceAsStream(name)) {
      return requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** New generators. A fault in the descriptor comes as an {@link UncheckedIOException}. */
  public AdaptiveFeatureGenerator generator() {
    try {
      return GeneratorFactory.create(new ByteArrayInputStream(xml), resources);
    } catch (IOException | IllegalArgumentException e) {
      throw fault(e);
    }
  }

  /** What a model must hold to make these generators again. */
  public Map<String, Object> artifacts() {
    try {
      Map<String, Object> artifacts = new HashMap<>(given);
      for (String name :
          GeneratorFactory.extractArtifactSerializerMappings(new ByteArrayInputStream(xml))
              .keySet()) {
        artifacts.computeIfAbsent(name, resources::getResource);
      }
      artifacts.put(ENTRY, GeneratorFactory.toCurrentSyntax(xml));
      return artifacts;
    } catch (IOException e) {
      throw fault(e);
    }
  }

  private static UncheckedIOException fault(Exception cause) {
    String message = "feature descriptor " + ENTRY + ": " + cause.getMessage();
    return new UncheckedIOException(message, new InvalidFormatException(message, cause));
  }

  /** Makes templates for training, with a fault in the descriptor as a checked exception. */
  public static List<Template> checked(Supplier<List<Template>> templates) throws IOException {
    try {
      return templates.get();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
