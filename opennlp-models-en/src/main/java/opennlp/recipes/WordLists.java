package opennlp.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.StringList;

/** The lists that we wrote for the recipes, which lie beside this class. */
final class WordLists {
  static final String LEADING = "leading-abbreviations.txt";
  static final String CLOSING = "closing-abbreviations.txt";

  private WordLists() {}

  /** The entries of some lists. Those with three letters or more also count with a capital. */
  static Dictionary abbreviations(String... lists) throws IOException {
    Dictionary abbreviations = new Dictionary(true);
    for (String list : lists) {
      for (String entry : entries(list)) {
        abbreviations.put(new StringList(entry));
        if (entry.length() > 3) {
          abbreviations.put(
              new StringList(Character.toUpperCase(entry.charAt(0)) + entry.substring(1)));
        }
      }
    }
    return abbreviations;
  }

  /** The words of a list, outside its comment lines. */
  static List<String> entries(String name) throws IOException {
    try (InputStream in = requireNonNull(WordLists.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> Stream.of(line.split(" ", -1)))
          .toList();
    }
  }
}
