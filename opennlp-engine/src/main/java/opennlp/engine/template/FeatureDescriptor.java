package opennlp.engine.template;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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

  private FeatureDescriptor(byte[] xml, FeatureGeneratorResourceProvider resources) {
    this.xml = xml;
    this.resources = resources;
  }

  /** The descriptor in a model, else the default one of that name beside this class. */
  public static FeatureDescriptor stored(@Nullable ArtifactProvider model, String defaultName) {
    byte[] xml = model == null ? null : model.getArtifact(ENTRY);
    return new FeatureDescriptor(
        xml == null ? bundled(defaultName) : xml,
        name -> model == null ? null : model.getArtifact(name));
  }

  private static byte[] bundled(String name) {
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
      String message = ENTRY + ": " + e.getMessage();
      throw new UncheckedIOException(message, new InvalidFormatException(message, e));
    }
  }
}
