package opennlp.tools.util.featuregen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/** Reads feature descriptors, in the current XML syntax and in the classic one of before 1.9. */
public final class GeneratorFactory {
  private static final FeatureGeneratorResourceProvider NO_RESOURCES = name -> null;

  private GeneratorFactory() {}

  /**
   * The base of your own {@code <generator class="...">}. A subclass needs a constructor without
   * parameters, and reads the element's parameters with the getters here.
   */
  public abstract static class AbstractXmlFeatureGeneratorFactory
      implements ArtifactToSerializerMapper {
    /** The resources of the model. There are none yet in {@link #getArtifactSerializerMapping}. */
    protected FeatureGeneratorResourceProvider resourceManager = NO_RESOURCES;

    private @Nullable GeneratorSpec spec;
    private List<AdaptiveFeatureGenerator> nested = List.of();

    protected AbstractXmlFeatureGeneratorFactory() {}

    final void init(
        GeneratorSpec spec,
        FeatureGeneratorResourceProvider resources,
        List<AdaptiveFeatureGenerator> nested) {
      this.spec = spec;
      this.resourceManager = resources;
      this.nested = List.copyOf(nested);
    }

    public abstract AdaptiveFeatureGenerator create() throws InvalidFormatException;

    @Override
    public Map<String, ArtifactSerializer<?>> getArtifactSerializerMapping()
        throws InvalidFormatException {
      return Map.of();
    }

    /** The generators inside this one's element. */
    protected final List<AdaptiveFeatureGenerator> getGenerators() {
      return nested;
    }

    public int getInt(String name) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "int", Integer::valueOf, null);
    }

    public int getInt(String name, int fallback) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "int", Integer::valueOf, fallback);
    }

    public long getLong(String name) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "long", Long::valueOf, null);
    }

    public long getLong(String name, long fallback) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "long", Long::valueOf, fallback);
    }

    public float getFloat(String name) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "float", Float::valueOf, null);
    }

    public float getFloat(String name, float fallback) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "float", Float::valueOf, fallback);
    }

    public double getDouble(String name) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "double", Double::valueOf, null);
    }

    public double getDouble(String name, double fallback) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "double", Double::valueOf, fallback);
    }

    public String getStr(String name) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "str", String::valueOf, null);
    }

    public String getStr(String name, String fallback) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "str", String::valueOf, fallback);
    }

    public boolean getBool(String name) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "bool", Boolean::valueOf, null);
    }

    public boolean getBool(String name, boolean fallback) throws InvalidFormatException {
      return requireNonNull(spec).get(name, "bool", Boolean::valueOf, fallback);
    }
  }

  /** The generator that a descriptor describes. The stream stays open. */
  public static AdaptiveFeatureGenerator create(
      InputStream descriptor, @Nullable FeatureGeneratorResourceProvider resources)
      throws IOException {
    return new GeneratorBuilder(resources == null ? NO_RESOURCES : resources)
        .buildRoot(GeneratorSpec.read(descriptor));
  }

  /** For each resource that a descriptor names, what reads its file. The stream stays open. */
  public static Map<String, ArtifactSerializer<?>> extractArtifactSerializerMappings(
      InputStream descriptor) throws IOException {
    GeneratorSpec root = GeneratorSpec.read(descriptor);
    Map<String, ArtifactSerializer<?>> serializers = new LinkedHashMap<>();
    for (GeneratorSpec spec : root.classic ? List.of(root) : root.children) {
      collectSerializers(spec, serializers);
    }
    return serializers;
  }

  private static void collectSerializers(
      GeneratorSpec spec, Map<String, ArtifactSerializer<?>> serializers)
      throws InvalidFormatException {
    GeneratorKind kind = GeneratorKind.of(spec);
    ArtifactSerializer<?> serializer = kind == null ? null : kind.resourceSerializer();
    if (kind != null && serializer != null) {
      serializers.put(spec.text(kind.resourceParameter(), null), serializer);
    } else if (kind == null) {
      Object users =
          spec.classic
              ? spec.usersGenerator(NO_RESOURCES)
              : spec.usersFactory(NO_RESOURCES, List.of());
      if (users instanceof ArtifactToSerializerMapper mapper) {
        serializers.putAll(
            Objects.requireNonNullElse(mapper.getArtifactSerializerMapping(), Map.of()));
      }
    }
    for (GeneratorSpec child : spec.children) {
      collectSerializers(child, serializers);
    }
  }

  /**
   * A descriptor in the current syntax, with the same features. One that has it already, or has a
   * {@code <custom>} generator, is returned as it is.
   */
  public static byte[] toCurrentSyntax(byte[] descriptor) throws IOException {
    GeneratorSpec root = GeneratorSpec.read(new ByteArrayInputStream(descriptor));
    String upgraded = root.classic ? SyntaxUpgrade.of(root) : null;
    return upgraded == null ? descriptor : upgraded.getBytes(UTF_8);
  }
}
