package opennlp.engine.container;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.text.Chars;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.ArtifactProvider;
import org.jspecify.annotations.Nullable;

/**
 * A model file: manifest, factory and artifacts. It keeps the entries as they were read, so saving
 * it loses nothing. Immutable.
 *
 * @param <F> the base class of the task's factories
 */
public final class ModelContents<F extends BaseToolFactory> implements ArtifactProvider {

  /** What starts an error message: the name of the file, if it has one. */
  private final String source;

  private final Map<String, byte[]> entries;
  private final boolean loaded;
  private final String component;
  private final Manifest manifest;
  private final Map<String, Object> artifacts = new HashMap<>();
  private final F factory;
  private final LinearModel classifier;

  ModelContents(ModelKind<F> kind, Map<String, byte[]> entries, String source, Allowance allowance)
      throws IOException {
    this.source = source;
    this.entries = entries;
    loaded = true;
    component = kind.component();
    manifest = new Manifest(entries.get(Manifest.ENTRY), kind.component());
    String factoryName = manifest.get(Manifest.FACTORY);
    factory =
        BaseToolFactory.create(
            kind.factoryType(),
            factoryName == null ? kind.factoryType().getName() : factoryName,
            this);
    Artifacts decoder = new Artifacts(factory);
    artifacts.put(Manifest.ENTRY, manifest.copy());
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      if (!entry.getKey().equals(Manifest.ENTRY)) {
        artifacts.put(
            entry.getKey(), decoder.decode(entry.getKey(), entry.getValue(), manifest, allowance));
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

  /** A model that was just trained. It keeps its factory and artifacts, which work as they are. */
  ModelContents(
      ModelKind<F> kind,
      String language,
      LinearModel classifier,
      Map<String, String> report,
      F factory)
      throws IOException {
    this.classifier = classifier;
    this.factory = factory;
    source = "";
    loaded = false;
    component = kind.component();
    Extensions.warnUnlessCreatable(factory.getClass());
    artifacts.putAll(factory.createArtifactMap());
    artifacts.put(kind.classifierEntry(), classifier);
    Map<String, String> properties = new HashMap<>(report);
    properties.putAll(factory.createManifestEntries());
    Artifacts encoder = new Artifacts(factory);
    entries = new TreeMap<>();
    for (Map.Entry<String, Object> artifact : artifacts.entrySet()) {
      entries.put(
          artifact.getKey(), encoder.encode(artifact.getKey(), artifact.getValue(), properties));
    }
    if (kind.hasFactories()) {
      properties.put(Manifest.FACTORY, factory.getClass().getName());
    }
    entries.put(Manifest.ENTRY, Manifest.write(component, language, properties));
    manifest = new Manifest(entries.get(Manifest.ENTRY), component);
    artifacts.put(Manifest.ENTRY, manifest.copy());
  }

  /** The same model with another value in its manifest. */
  public ModelContents(ModelContents<F> other, String key, String value) throws IOException {
    classifier = other.classifier;
    factory = other.factory;
    source = other.source;
    loaded = other.loaded;
    component = other.component;
    Properties properties = other.manifest.copy();
    properties.setProperty(key, value);
    entries = new LinkedHashMap<>(other.entries);
    entries.put(Manifest.ENTRY, Manifest.store(properties));
    manifest = new Manifest(entries.get(Manifest.ENTRY), component);
    artifacts.putAll(other.artifacts);
    artifacts.put(Manifest.ENTRY, properties);
  }

  /** The file of a model, with other values in its manifest. */
  public static InputStream withManifest(InputStream file, Map<String, String> values)
      throws IOException {
    Allowance allowance = Allowance.of(file);
    Map<String, byte[]> entries = ModelZip.read(file, "a model", allowance);
    Properties properties = new Properties();
    properties.load(new ByteArrayInputStream(entries.getOrDefault(Manifest.ENTRY, new byte[0])));
    properties.putAll(values);
    entries.put(Manifest.ENTRY, Manifest.store(properties));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelZip.write(entries, out);
    return allowance.open(out.toByteArray());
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
    if (!size.matches("[1-9][0-9]{0,4}") || Integer.parseInt(size) > Manifest.MAX_BEAM_SIZE) {
      throw error(
          Manifest.BEAM_SIZE
              + " is "
              + Chars.quote(size)
              + ", but must be a number from 1 to "
              + Manifest.MAX_BEAM_SIZE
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
    return loaded;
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
