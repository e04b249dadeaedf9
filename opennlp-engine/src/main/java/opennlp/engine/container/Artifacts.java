package opennlp.engine.container;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import opennlp.engine.linear.LinearModel;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.StringList;
import opennlp.tools.util.model.ArtifactSerializer;
import opennlp.tools.util.model.SerializableArtifact;

/** Turns the entries of a model into objects and back, by their names and the manifest. */
final class Artifacts {
  private final Map<String, ArtifactSerializer<?>> byExtension;

  Artifacts(BaseToolFactory factory) {
    byExtension = factory.createArtifactSerializersMap();
  }

  Object decode(String name, byte[] bytes, Manifest manifest, Allowance allowance)
      throws IOException {
    try {
      String className = manifest.get(Manifest.SERIALIZER_OF + name);
      ArtifactSerializer<?> serializer =
          className == null
              ? byExtension.get(extensionOf(name))
              : Extensions.create(ArtifactSerializer.class, className);
      Object artifact =
          serializer == null
              ? decodeCommon(extensionOf(name), bytes)
              : serializer.create(allowance.open(bytes));
      return artifact instanceof Dictionary dictionary && !manifest.isOurs()
          ? withoutCaseVariants(dictionary)
          : artifact;
    } catch (InvalidFormatException | IllegalArgumentException e) {
      throw new InvalidFormatException(name + ": " + e.getMessage(), e);
    }
  }

  private static Object decodeCommon(String extension, byte[] bytes) throws IOException {
    return switch (extension) {
      case "model" -> LinearModel.compile(bytes);
      case "dictionary" -> new Dictionary(new ByteArrayInputStream(bytes));
      case "txt", "html", "featuregen" -> bytes.clone();
      case "properties" -> {
        Properties properties = new Properties();
        properties.load(new ByteArrayInputStream(bytes));
        yield properties;
      }
      default ->
          throw new InvalidFormatException(
              "This entry is of no known kind. If the model was trained with an extension, put that on the class path.");
    };
  }

  /**
   * Apache OpenNLP loads only the first of the entries that differ in case alone, so its models
   * give their answers without the others.
   */
  private static Dictionary withoutCaseVariants(Dictionary dictionary) {
    Dictionary seen = new Dictionary(false);
    Dictionary kept = new Dictionary(dictionary.isCaseSensitive());
    for (StringList entry : dictionary) {
      if (!seen.contains(entry)) {
        seen.put(entry);
        kept.put(entry);
      }
    }
    return kept;
  }

  /** The bytes of an artifact. If it names its serializer, that goes into the manifest. */
  byte[] encode(String name, Object artifact, Map<String, String> manifest) throws IOException {
    ArtifactSerializer<?> serializer = byExtension.get(extensionOf(name));
    if (artifact instanceof SerializableArtifact own) {
      manifest.put(Manifest.SERIALIZER_OF + name, own.getArtifactSerializerClass().getName());
      serializer = Extensions.create(ArtifactSerializer.class, own.getArtifactSerializerClass());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (serializer != null) {
      serialize(serializer, artifact, out);
    } else if (artifact instanceof LinearModel classifier && extensionOf(name).equals("model")) {
      return classifier.stored();
    } else if (artifact instanceof byte[] bytes
        && List.of("txt", "html", "featuregen").contains(extensionOf(name))) {
      return bytes.clone();
    } else if (artifact instanceof Properties properties
        && extensionOf(name).equals("properties")) {
      return Manifest.store(properties);
    } else {
      throw new InvalidFormatException(
          name
              + " is a "
              + artifact.getClass().getName()
              + ", which cannot be stored. Implement SerializableArtifact, or give the factory a serializer for it.");
    }
    return out.toByteArray();
  }

  @SuppressWarnings("unchecked") // A serializer of another type fails in its own cast.
  private static <T> void serialize(
      ArtifactSerializer<T> serializer, Object artifact, OutputStream out) throws IOException {
    serializer.serialize((T) artifact, out);
  }

  private static String extensionOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
