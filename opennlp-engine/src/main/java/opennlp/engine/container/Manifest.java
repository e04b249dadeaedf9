package opennlp.engine.container;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Properties;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Version;
import org.jspecify.annotations.Nullable;

/** The checked properties that describe a model. */
public final class Manifest {
  static final String ENTRY = "manifest.properties";
  static final String FACTORY = "factory";
  static final String SERIALIZER_OF = "serializer-class-";
  public static final String BEAM_SIZE = "BeamSize";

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
    language = required(LANGUAGE);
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
