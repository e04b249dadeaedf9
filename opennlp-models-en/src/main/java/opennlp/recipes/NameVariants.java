package opennlp.recipes;

import static opennlp.recipes.Guidelines.LOCATION;
import static opennlp.recipes.Guidelines.ORGANIZATION;
import static opennlp.recipes.Guidelines.PERSON;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;

/**
 * Makes copies of sentences with other names in them. The corpora are small and repeat their names,
 * so a model would learn those instead of what names and their contexts look like.
 */
final class NameVariants {
  private static final List<String> COMPANY_ENDINGS =
      List.of(
          "Corp.",
          "Inc.",
          "Co.",
          "Ltd.",
          "Ltd",
          "Inc",
          "Corp",
          "LLC",
          "plc",
          "AG",
          "GmbH",
          "SA",
          "NV",
          "Corporation",
          "Company",
          "Group",
          "Holdings",
          "Bank",
          "Industries",
          "Systems",
          "Technologies",
          "Motors",
          "Airlines",
          "Partners",
          "& Co.");

  private final Random random = new Random(1);

  /** The distinct names of each type: at 0 those of one word, at 1 the longer ones. */
  private final Map<String, List<List<List<String>>>> known = new HashMap<>();

  NameVariants(List<NameSample> samples) {
    Set<List<String>> seen = new HashSet<>();
    for (NameSample sample : samples) {
      for (Span name : sample.getNames()) {
        List<String> words = wordsOf(name, sample);
        if (Guidelines.isCapitalised(words.get(0)) && seen.add(words)) {
          like(name).add(words);
          if (PERSON.equals(name.getType()) && words.size() > 1) {
            like(new Span(0, 1, PERSON)).add(words.subList(words.size() - 1, words.size()));
          }
        }
      }
    }
  }

  /** A variant of each sentence that has a name, as a document of its own. */
  List<NameSample> of(List<NameSample> samples) {
    return samples.stream().filter(NameCorpora::hasName).map(this::variant).toList();
  }

  private NameSample variant(NameSample sample) {
    List<String> original = List.of(sample.getSentence());
    List<String> tokens = new ArrayList<>();
    List<Span> names = new ArrayList<>();
    int copied = 0;
    for (Span name : sample.getNames()) {
      tokens.addAll(original.subList(copied, name.getStart()));
      int start = tokens.size();
      tokens.addAll(substitute(name));
      names.add(new Span(start, tokens.size(), name.getType()));
      copied = name.getEnd();
    }
    tokens.addAll(original.subList(copied, original.size()));
    return new NameSample(tokens.toArray(new String[0]), names.toArray(new Span[0]), true);
  }

  private List<String> substitute(Span name) {
    if (ORGANIZATION.equals(name.getType()) && random.nextInt(5) == 0) {
      String type = pick(List.of(PERSON, ORGANIZATION, ORGANIZATION, LOCATION));
      return List.of(
          (pick(like(new Span(0, 1, type))).get(0) + " " + pick(COMPANY_ENDINGS)).split(" ", -1));
    }
    List<String> words = pick(like(name));
    if (PERSON.equals(name.getType()) && words.size() > 1 && random.nextInt(12) == 0) {
      return List.of(words.get(0).charAt(0) + ".", words.get(words.size() - 1));
    }
    // News agencies write the place of a report in capitals.
    boolean dateline =
        LOCATION.equals(name.getType()) && name.getStart() == 0 && random.nextInt(3) == 0;
    return dateline ? words.stream().map(word -> word.toUpperCase(Locale.ROOT)).toList() : words;
  }

  private List<List<String>> like(Span name) {
    return known
        .computeIfAbsent(name.getType(), type -> List.of(new ArrayList<>(), new ArrayList<>()))
        .get(name.length() == 1 ? 0 : 1);
  }

  private static List<String> wordsOf(Span name, NameSample sample) {
    return List.of(sample.getSentence()).subList(name.getStart(), name.getEnd());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
