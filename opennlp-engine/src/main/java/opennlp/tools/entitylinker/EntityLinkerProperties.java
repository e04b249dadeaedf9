package opennlp.tools.entitylinker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** The configuration of linkers: a properties file in ISO-8859-1, UTF-8 or UTF-16. */
public class EntityLinkerProperties {
  private final Properties properties;
  private final String name;
  private final Path folder;

  /** Reads a file. The paths in it start from its folder. */
  public EntityLinkerProperties(File file) throws IOException {
    name = file.toString();
    folder = file.toPath().resolveSibling("");
    try (InputStream in = new FileInputStream(file)) {
      properties = load(in, name);
    }
  }

  /** Reads a stream, which stays open. The paths in it start from the working directory. */
  public EntityLinkerProperties(InputStream in) throws IOException {
    name = "linker properties";
    folder = Path.of("");
    properties = load(in, name);
  }

  private static Properties load(InputStream in, String name) throws IOException {
    Properties loaded = new Properties();
    try {
      loaded.load(new StringReader(decode(in, name)));
    } catch (IllegalArgumentException e) {
      throw new InvalidFormatException(
          name + ": An escape is malformed. Write a backslash as two.", e);
    }
    return loaded;
  }

  /**
   * ISO-8859-1 is the format's own encoding, so it gets none of the notices that detection gives.
   */
  private static String decode(InputStream in, String name) throws IOException {
    byte[] bytes = TextFile.bytes(in, name);
    String latin = new String(bytes, ISO_8859_1);
    boolean unicode =
        latin.indexOf(0) >= 0 || Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    return unicode ? TextFile.read(new ByteArrayInputStream(bytes), name, null) : latin;
  }

  /**
   * The value of a key, or the default if it has none.
   *
   * @throws IOException never; existing linkers catch it
   */
  public @Nullable String getProperty(String key, @Nullable String defaultValue)
      throws IOException {
    return properties.getProperty(key, defaultValue);
  }

  /** The value without the spaces and quotes around it; empty if there is none. */
  String value(String key) {
    return Cells.text(properties.getProperty(key, ""));
  }

  Set<String> keys() {
    return new TreeSet<>(properties.stringPropertyNames());
  }

  /** What messages call the configuration. */
  String name() {
    return name;
  }

  Path resolve(String path) {
    return folder.resolve(path);
  }
}
