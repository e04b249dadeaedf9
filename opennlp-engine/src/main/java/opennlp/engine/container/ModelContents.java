package opennlp.engine.container;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.text.Chars;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.StringList;
import opennlp.tools.util.model.ArtifactProvider;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;

/**
 * A loaded model file: manifest, factory and artifacts. It keeps the entries as they were read, so
 * saving it loses nothing. Immutable.
 *
 * @param <F> the base class of the task's factories
 */
public final class ModelContents<F extends BaseToolFactory> implements ArtifactProvider {
  private static final int MAX_BEAM_SIZE = 10_000;

  /** What starts an error message: the name of the file, if it has one. */
  private final String source;

  private final Map<String, byte[]> entries;
  private final Manifest manifest;
  private final Map<String, Object> artifacts = new HashMap<>();
  private final F factory;
  private final LinearModel classifier;

  ModelContents(ModelKind<F> kind, Map<String, byte[]> entries, String source) throws IOException {
    this.source = source;
    this.entries = entries;
    manifest = new Manifest(entries.get(Manifest.ENTRY), kind.component());
    String factoryName = manifest.get(Manifest.FACTORY);
    factory =
        BaseToolFactory.create(
            kind.factoryType(),
            factoryName == null ? kind.factoryType().getName() : factoryName,
            this);
    Map<String, ArtifactSerializer<?>> serializers = factory.createArtifactSerializersMap();
    artifacts.put(Manifest.ENTRY, manifest.copy());
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      if (!entry.getKey().equals(Manifest.ENTRY)) {
        artifacts.put(entry.getKey(), decode(entry.getKey(), entry.getValue(), serializers));
      }
    }
    if (!(artifacts.get(kind.classifierEntry()) instanceof LinearModel found)) {
      throw new InvalidFormatException(
          "The model has no classifier "
              + kind.classifierEntry()
              + ". It is cut off or damaged: copy or train it again.");
    }
    classifier = found;
    factory.validateArtifactMap();
  }

  private Object decode(String name, byte[] bytes, Map<String, ArtifactSerializer<?>> byExtension)
      throws IOException {
    try {
      String extension = name.substring(name.lastIndexOf('.') + 1);
      String className = manifest.get(Manifest.SERIALIZER_OF + name);
      ArtifactSerializer<?> serializer =
          className == null
              ? byExtension.get(extension)
              : Extensions.create(ArtifactSerializer.class, className);
      Object artifact =
          serializer == null
              ? decodeCommon(extension, bytes)
              : serializer.create(new ByteArrayInputStream(bytes));
      return artifact instanceof Dictionary dictionary ? withoutCaseVariants(dictionary) : artifact;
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

  public Manifest manifest() {
    return manifest;
  }

  public F factory() {
    return factory;
  }

  public LinearModel classifier() {
    return classifier;
  }

  /** The classifier of a task that decides between two outcomes. */
  public LinearModel classifier(String one, String other) throws InvalidFormatException {
    if (classifier.getNumOutcomes() != 2
        || classifier.getIndex(one) < 0
        || classifier.getIndex(other) < 0) {
      throw error(
          "The classifier must have the outcomes "
              + one
              + " and "
              + other
              + " and no others. Train it on data that has both.");
    }
    return classifier;
  }

  public void requireProperty(String key) throws InvalidFormatException {
    if (manifest.get(key) == null) {
      throw error(Manifest.missing(key));
    }
  }

  public int beamSize(int fallback) throws InvalidFormatException {
    String size = manifest.get(Manifest.BEAM_SIZE);
    if (size == null) {
      return fallback;
    }
    if (!size.matches("[1-9][0-9]{0,4}") || Integer.parseInt(size) > MAX_BEAM_SIZE) {
      throw error(
          Manifest.BEAM_SIZE
              + " is "
              + Chars.quote(size)
              + ", but must be a number from 1 to "
              + MAX_BEAM_SIZE
              + ".");
    }
    return Integer.parseInt(size);
  }

  /** A fault of the model that its task has found. */
  public InvalidFormatException error(String message) {
    return new InvalidFormatException(source + message);
  }

  public void write(OutputStream out) throws IOException {
    ModelZip.write(entries, out);
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The interface's signature.
  public <T> @Nullable T getArtifact(String key) {
    return (T) artifacts.get(key);
  }

  @Override
  public @Nullable String getManifestProperty(String key) {
    return manifest.get(key);
  }

  @Override
  public String getLanguage() {
    return manifest.language();
  }

  @Override
  public boolean isLoadedFromSerialized() {
    return true;
  }

  /** An optional artifact, which must be of the given type if it is there. */
  public static <T> @Nullable T artifact(
      @Nullable ArtifactProvider model, String key, Class<T> type) throws InvalidFormatException {
    Object artifact = model == null ? null : model.getArtifact(key);
    if (artifact != null && !type.isInstance(artifact)) {
      throw new InvalidFormatException(
          key
              + " is a "
              + artifact.getClass().getSimpleName()
              + ", but must be a "
              + type.getSimpleName()
              + ".");
    }
    return type.cast(artifact);
  }
}
