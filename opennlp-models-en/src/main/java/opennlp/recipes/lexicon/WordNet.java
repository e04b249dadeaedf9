package opennlp.recipes.lexicon;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Word classes from WordNet 3.0. Those of names start with a capital, and those of common words do
 * not.
 */
final class WordNet {
  /** The classes that say most about names, for which look-alikes are worth finding. */
  static final Set<String> TELLING_CLASSES =
      Set.of(
          "Given",
          "Surname",
          "Town",
          "Region",
          "Nature",
          "Group",
          "People",
          "Adjective",
          "Other",
          "person",
          "group",
          "location",
          "artifact",
          "time");

  /** WordNet's lexicographer files of nouns, by number, from 3 on. */
  private static final List<String> NOUN_FILES =
      List.of(
          "top act animal artifact attribute body cognition communication event feeling food group location motive object person phenomenon plant possession process quantity relation shape state substance time"
              .split(" ", -1));

  private static final Pattern TOWN =
      Pattern.compile("\\| [^;]*\\b(city|town|capital|port|village)\\b");
  private static final Set<String> ENDINGS = Set.of("s", "es", "d", "ed", "ing");

  private final Path folder;
  private final Entries entries = new Entries();

  /**
   * For each common word, its classes: that of its first sense as a noun, and its other parts of
   * speech.
   */
  private final Map<String, Set<String>> common = new TreeMap<>();

  /** The words of one meaning, from a line of a data file. */
  private record Synset(String line, List<String> words, int file) {
    static Synset parse(String line) {
      String[] fields = line.split(" ", -1);
      List<String> words =
          IntStream.range(0, Integer.parseInt(fields[3], 16))
              .mapToObj(i -> fields[4 + 2 * i].replaceFirst("\\(.*", "").replace('_', ' '))
              .toList();
      return new Synset(line, words, Integer.parseInt(fields[1]));
    }

    String nounClass() {
      return NOUN_FILES.get(file - 3);
    }

    String nameClass() {
      boolean instance = line.contains(" @i ");
      return switch (nounClass()) {
        case "person" -> instance ? "Person" : "People";
        case "location" -> TOWN.matcher(line).find() ? "Town" : "Region";
        case "object" -> instance ? "Nature" : "Other";
        case "artifact" -> instance ? "Building" : "Other";
        case "group" -> "Group";
        case "time" -> "Time";
        default -> "Other";
      };
    }
  }

  private WordNet(Path folder) {
    this.folder = folder;
  }

  /**
   * All names, and those common words that are in a vocabulary or stand for a person, group or
   * place.
   */
  static Entries read(Path folder, Set<String> vocabulary) throws IOException {
    WordNet wordNet = new WordNet(folder);
    wordNet.readNouns();
    for (String part : List.of("verb", "adj", "adv")) {
      wordNet.readOthers(part);
    }
    wordNet.addCommonWords(vocabulary);
    return wordNet.entries;
  }

  private void readNouns() throws IOException {
    Map<String, Synset> byOffset = new HashMap<>();
    for (String line : lines("data.noun")) {
      Synset synset = Synset.parse(line);
      byOffset.put(line.substring(0, line.indexOf(' ')), synset);
      // The capitals among plants and animals are Latin.
      if (!synset.nounClass().equals("plant") && !synset.nounClass().equals("animal")) {
        synset.words().stream()
            .filter(WordNet::isName)
            .forEach(name -> addName(name, synset.nameClass()));
      }
    }
    for (String line : lines("index.noun")) {
      List<String> fields = List.of(line.strip().split(" ", -1));
      String word = fields.get(0);
      fields.subList(fields.size() - Integer.parseInt(fields.get(2)), fields.size()).stream()
          .map(offset -> requireNonNull(byOffset.get(offset)))
          .filter(synset -> synset.words().contains(word))
          .findFirst()
          .ifPresent(synset -> addCommon(word, synset.nounClass()));
    }
  }

  private void addName(String name, String kind) {
    String[] words = name.split(" ", -1);
    String last = words[words.length - 1];
    if (words.length > 1 && !isName(last)) {
      return;
    }
    entries.add(name, kind);
    if (words.length == 1 && kind.equals("People")) {
      entries.add(name + "s", kind);
    } else if (words.length > 1 && kind.equals("Person")) {
      entries.add(words[0], "Given");
      entries.add(last, "Surname");
    }
  }

  private void readOthers(String part) throws IOException {
    for (String line : lines("data." + part)) {
      for (String word : Synset.parse(line).words()) {
        if (!isName(word)) {
          addCommon(word, part);
        } else if (part.equals("adj")) {
          entries.add(word, "Adjective");
        }
      }
    }
  }

  private void addCommon(String word, String kind) {
    if (!word.contains(" ")) {
      common.computeIfAbsent(word, absent -> new LinkedHashSet<>()).add(kind);
    }
  }

  private void addCommonWords(Set<String> vocabulary) {
    common.forEach(
        (word, kinds) -> {
          if (vocabulary.contains(word)
              || !Collections.disjoint(kinds, Set.of("person", "group", "location"))) {
            kinds.forEach(kind -> entries.add(word, kind));
          }
          for (String ending : ENDINGS) {
            String form = word + ending;
            if (word.length() > 2 && vocabulary.contains(form) && !common.containsKey(form)) {
              kinds.stream()
                  .filter(
                      kind ->
                          kind.equals("verb")
                              || (ending.endsWith("s") && NOUN_FILES.contains(kind)))
                  .forEach(kind -> entries.add(form, kind));
            }
          }
        });
  }

  private static boolean isName(String word) {
    return Character.isUpperCase(word.charAt(0));
  }

  /** The lines of a file after its licence, which is indented. */
  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .filter(line -> !line.startsWith(" "))
        .toList();
  }
}
