package opennlp.dl.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;

/**
 * A value in a JSON file, which knows its place for error messages. A value that is absent or null
 * has no members, and gives the default that is asked for.
 */
record Json(Path file, String place, JsonElement value) {
  /** Returns an absent value if there is no such file. */
  static Json readIfPresent(Path file) throws IOException {
    return Files.exists(file) ? parse(file, TextFile.read(file, null)) : absent(file);
  }

  static Json absent(Path file) {
    return new Json(file, "", JsonNull.INSTANCE);
  }

  static Json parse(Path file, String text) throws InvalidFormatException {
    try {
      return new Json(file, "", JsonParser.parseString(text));
    } catch (JsonParseException e) {
      // Gson's first line ends with the place of the fault.
      String fault = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new InvalidFormatException(
          file
              + " is not JSON"
              + fault.replaceFirst(".*?( at line \\d+ column \\d+).*|.*", "$1")
              + ". Export or download it again.",
          e);
    }
  }

  boolean isPresent() {
    return !value.isJsonNull();
  }

  Json or(Json other) {
    return isPresent() ? this : other;
  }

  Set<String> keys() throws InvalidFormatException {
    return has(value.isJsonObject(), "an object") ? value.getAsJsonObject().keySet() : Set.of();
  }

  Json get(String key) throws InvalidFormatException {
    return new Json(
        file,
        place.isEmpty() ? key : place + "." + key,
        keys().contains(key) ? value.getAsJsonObject().get(key) : JsonNull.INSTANCE);
  }

  List<Json> elements() throws InvalidFormatException {
    List<Json> elements = new ArrayList<>();
    if (has(value.isJsonArray(), "a list")) {
      for (JsonElement element : value.getAsJsonArray()) {
        elements.add(new Json(file, place + "[" + elements.size() + "]", element));
      }
    }
    return elements;
  }

  String text(String otherwise) throws InvalidFormatException {
    return has(value.isJsonPrimitive(), "a string") ? value.getAsString() : otherwise;
  }

  boolean flag(boolean otherwise) throws InvalidFormatException {
    boolean fits = value.isJsonPrimitive() && value.getAsJsonPrimitive().isBoolean();
    return has(fits, "true or false") ? value.getAsBoolean() : otherwise;
  }

  /** A number beyond the range, which exports write for "no limit", is the largest int. */
  int number(int least, int otherwise) throws InvalidFormatException {
    boolean fits =
        value.isJsonPrimitive()
            && value.getAsJsonPrimitive().isNumber()
            && value.getAsDouble() >= least;
    return has(fits, "a number from " + least + " up") ? (int) value.getAsDouble() : otherwise;
  }

  /** Takes what follows the value's name in the message. */
  InvalidFormatException error(String fault) {
    return new InvalidFormatException(file + (place.isEmpty() ? "" : ": " + place) + " " + fault);
  }

  private boolean has(boolean fits, String expected) throws InvalidFormatException {
    if (isPresent() && !fits) {
      throw error("must be " + expected + ".");
    }
    return isPresent();
  }
}
