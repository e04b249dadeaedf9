package opennlp.tools.coref;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/** The English word lists of {@code words.txt}. Stored models rely on them as they are. */
final class Lexicon {
  private static final Map<String, Set<String>> LISTS = read();
  private static final Map<String, String> PRONOUNS = byWord("pronoun.");
  private static final Map<String, String> CLASSES = byWord("class.");
  private static final Map<String, String> GIVEN_NAMES = byWord("name.");

  private Lexicon() {}

  private static Map<String, Set<String>> read() {
    try (InputStream in = requireNonNull(Lexicon.class.getResourceAsStream("words.txt"))) {
      Map<String, Set<String>> lists = new TreeMap<>();
      Set<String> list = new HashSet<>();
      for (String word : Chars.split(new String(in.readAllBytes(), UTF_8).replaceAll("#.*", ""))) {
        if (word.endsWith(":")) {
          list = new HashSet<>();
          lists.put(word.substring(0, word.length() - 1), list);
        } else {
          list.add(word);
        }
      }
      return lists;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For each word of the lists with this prefix, the rest of its list's name. */
  private static Map<String, String> byWord(String prefix) {
    Map<String, String> values = new HashMap<>();
    LISTS.forEach(
        (name, words) -> {
          if (name.startsWith(prefix)) {
            words.forEach(word -> values.put(word, name.substring(prefix.length())));
          }
        });
    return values;
  }

  static boolean has(String list, String word) {
    return requireNonNull(LISTS.get(list), list).contains(word);
  }

  /** The subject form of a personal pronoun: {@code she} for {@code hers}. */
  static @Nullable String pronoun(String word) {
    return PRONOUNS.get(word);
  }

  /** What a singular noun stands for, such as {@code female}, {@code person} or {@code place}. */
  static @Nullable String nounClass(String noun) {
    return CLASSES.get(noun);
  }

  /** {@code male} or {@code female}, for a common given name or a title. */
  static @Nullable String gender(String name) {
    return GIVEN_NAMES.get(name);
  }

  /** A plural noun without its ending. */
  static String singular(String noun) {
    if (noun.endsWith("ies") && noun.length() > 4) {
      return noun.substring(0, noun.length() - 3) + "y";
    }
    if (noun.endsWith("sses")
        || noun.endsWith("xes")
        || noun.endsWith("ches")
        || noun.endsWith("shes")) {
      return noun.substring(0, noun.length() - 2);
    }
    if (noun.endsWith("men")) {
      return noun.substring(0, noun.length() - 2) + "an";
    }
    return switch (noun) {
      case "children" -> "child";
      case "people" -> "person";
      default -> noun.endsWith("s") ? noun.substring(0, noun.length() - 1) : noun;
    };
  }
}
