package opennlp.engine.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Version;
import org.jspecify.annotations.Nullable;

/** The checked properties that describe a model. */
public final class Manifest {
  static final String ENTRY = "manifest.properties";
  public static final String FACTORY = "factory";
  static final String SERIALIZER_OF = "serializer-class-";
  public static final String BEAM_SIZE = "BeamSize";

  public static final int MAX_BEAM_SIZE = 10_000;

  /** Marks the models that were trained here, and counts changes to what they hold. */
  private static final String FORMAT = "Suite-Format";

  private static final String CURRENT_FORMAT = "1";

  /** What we write as the release. Both 2.1 and 2.5 load it. */
  private static final String WRITTEN_VERSION = "2.5.12";

  private static final String COMPONENT = "Component-Name";
  private static final String LANGUAGE = "Language";
  private static final String VERSION = "OpenNLP-Version";

  private final Properties properties = new Properties();
  private final Version version;
  private final String language;

  Manifest(byte @Nullable [] bytes, String component) throws IOException {
    if (bytes == null) {
      throw new InvalidFormatException(
          "This zip archive has no "
              + ENTRY
              + ", but "
              + ModelKind.describe(component)
              + " was expected. It is cut off, or no model; if it is a jar of models, give the .bin file inside it.");
    }
    try {
      properties.load(new ByteArrayInputStream(bytes));
      version = Version.parse(required(VERSION));
    } catch (IllegalArgumentException e) {
      throw new InvalidFormatException(ENTRY + ": " + e.getMessage(), e);
    }
    if (!required(COMPONENT).equals(component)) {
      throw new InvalidFormatException(
          "This is "
              + ModelKind.describe(required(COMPONENT))
              + ", but "
              + ModelKind.describe(component)
              + " was expected.");
    }
    if (version.getMajor() < 1 || version.getMajor() > 2 || version.isSnapshot()) {
      throw new InvalidFormatException(
          "The model was made by OpenNLP "
              + version
              + ", but only models of the releases 1.x and 2.x can be read. Train it again.");
    }
    if (isOurs() && !CURRENT_FORMAT.equals(get(FORMAT))) {
      throw new InvalidFormatException(
          "The model has the format "
              + get(FORMAT)
              + " of a later release of this library. Upgrade to read it.");
    }
    language = required(LANGUAGE);
  }

  /** The bytes of the manifest of a new model. */
  static byte[] write(String component, String language, Map<String, String> entries)
      throws IOException {
    Properties properties = new Properties();
    properties.putAll(entries);
    properties.putAll(
        Map.of(
            "Manifest-Version",
            "1.0",
            COMPONENT,
            component,
            LANGUAGE,
            language,
            VERSION,
            WRITTEN_VERSION,
            FORMAT,
            CURRENT_FORMAT));

    return store(properties);
  }

  /** A properties file in sorted order and without the date, so that equal ones are equal bytes. */
  public static byte[] store(Properties properties) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    properties.store(out, null);
    return out.toString(ISO_8859_1)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(ISO_8859_1);
  }

  /** Whether the model was trained by this library. */
  public boolean isOurs() {
    return properties.getProperty(FORMAT) != null;
  }

  public @Nullable String get(String key) {
    return properties.getProperty(key);
  }

  Properties copy() {
    return (Properties) properties.clone();
  }

  public Version version() {
    return version;
  }

  /** Whether the model is older than release 1.8, which changed the features of several tasks. */
  public boolean isBefore18() {
    return version.getMajor() == 1 && version.getMinor() < 8;
  }

  public String language() {
    return language;
  }

  private String required(String key) throws InvalidFormatException {
    String value = get(key);
    if (value == null) {
      throw new InvalidFormatException(missing(key));
    }
    return value;
  }

  static String missing(String key) {
    return ENTRY + " has no " + key + ". The model is damaged: copy or train it again.";
  }
}
