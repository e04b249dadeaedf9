package opennlp.tools.entitylinker;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import opennlp.engine.text.Chars;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a {@link GazetteerLinker}, checked.
 *
 * @param types of the names to link, in lower case
 */
record GazetteerSettings(Path file, @Nullable Charset encoding, int maxLinks, Set<String> types) {
  private static final String PREFIX = "gazetteer.";
  private static final String FILE = PREFIX + "file";
  private static final String ENCODING = PREFIX + "encoding";
  private static final String MAX_LINKS = PREFIX + "maxLinks";
  private static final String TYPES = PREFIX + "types";
  private static final List<String> KEYS = List.of(FILE, ENCODING, MAX_LINKS, TYPES);
  private static final int DEFAULT_LINKS = 5;
  private static final String ANY_TYPE = "*";

  /** What name finders call a location. */
  private static final Set<String> LOCATION_TYPES = Set.of("location", "loc", "gpe", "place");

  static GazetteerSettings of(Path file) {
    return new GazetteerSettings(file, null, DEFAULT_LINKS, Set.of(ANY_TYPE));
  }

  static GazetteerSettings of(EntityLinkerProperties properties) throws InvalidFormatException {
    for (String key : properties.keys()) {
      if (key.startsWith(PREFIX) && !KEYS.contains(key)) {
        throw new InvalidFormatException(
            properties.name() + ": The property " + key + " is unknown. Use one of " + KEYS + ".");
      }
    }
    return new GazetteerSettings(
        file(properties), encoding(properties), maxLinks(properties), types(properties));
  }

  /** Whether names of a type are linked. Those without one always are. */
  boolean links(@Nullable String type) {
    return type == null
        || type.equals(NameSample.DEFAULT_TYPE)
        || types.contains(ANY_TYPE)
        || types.contains(Chars.lower(type));
  }

  private static Path file(EntityLinkerProperties properties) throws InvalidFormatException {
    String advice = "the path of the gazetteer, with / between folders";
    Path file;
    try {
      file = properties.resolve(properties.value(FILE));
    } catch (InvalidPathException e) {
      throw invalid(properties, FILE, advice);
    }
    if (properties.value(FILE).isEmpty()) {
      throw invalid(properties, FILE, advice);
    }
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw invalid(properties, FILE, advice + ". There is no file " + file.toAbsolutePath());
    }
    return file;
  }

  private static @Nullable Charset encoding(EntityLinkerProperties properties)
      throws InvalidFormatException {
    String name = properties.value(ENCODING);
    try {
      return name.isEmpty() ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw invalid(properties, ENCODING, "an encoding such as UTF-8 or windows-1252");
    }
  }

  private static int maxLinks(EntityLinkerProperties properties) throws InvalidFormatException {
    String text = properties.value(MAX_LINKS);
    if (text.isEmpty()) {
      return DEFAULT_LINKS;
    }
    int links = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (links < 1 || links > Gazetteer.MAX_CANDIDATES) {
      throw invalid(properties, MAX_LINKS, "a number from 1 to " + Gazetteer.MAX_CANDIDATES);
    }
    return links;
  }

  /** Those that are listed, else those that the linker is configured for, else all. */
  private static Set<String> types(EntityLinkerProperties properties) {
    String listed = Chars.lower(properties.value(TYPES)).replace(',', ' ');
    if (!listed.isBlank()) {
      return Set.copyOf(Arrays.asList(Chars.split(listed)));
    }
    String prefix = EntityLinkerFactory.KEY + ".";
    Set<String> types = new HashSet<>();
    for (String key : properties.keys()) {
      if (key.startsWith(prefix) && properties.value(key).equals(GazetteerLinker.class.getName())) {
        String type = Chars.lower(key.substring(prefix.length()));
        types.addAll(LOCATION_TYPES.contains(type) ? LOCATION_TYPES : Set.of(type));
      }
    }
    return types.isEmpty() ? Set.of(ANY_TYPE) : types;
  }

  private static InvalidFormatException invalid(
      EntityLinkerProperties properties, String key, String expected) {
    String value = properties.value(key);
    return new InvalidFormatException(
        properties.name()
            + ": "
            + key
            + " is "
            + (value.isEmpty() ? "missing" : Chars.quote(value))
            + ". Set it to "
            + expected
            + ".");
  }
}
