package opennlp.recipes;

import static opennlp.recipes.Guidelines.LOCATION;
import static opennlp.recipes.Guidelines.ORGANIZATION;
import static opennlp.recipes.Guidelines.PERSON;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.formats.conllu.ConlluTagset;
import opennlp.tools.formats.conllu.ConlluWordLine;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * Names from GUM, which marks whole noun phrases whether they are names or not. A mention gives a
 * name if its head is a proper noun. The name is that head with the capitalised words that depend
 * on it, so "the young President Ana Ruiz of Peru" gives "Ana Ruiz".
 */
final class GumNames {
  private static final Map<String, String> TYPES =
      Map.of("person", PERSON, "organization", ORGANIZATION, "place", LOCATION);
  private static final Pattern ENTITIES = Pattern.compile("(?:^|\\|)Entity=([^|]*)");
  private static final Pattern BRACKET =
      Pattern.compile("\\((\\d+)-([a-z]+)[^()]*(\\))?|(\\d+)\\)");

  private final List<ConlluWordLine> words;
  private final List<Span> mentions = new ArrayList<>();

  private GumNames(List<ConlluWordLine> words) {
    this.words = words;
    Deque<Span> open = new ArrayDeque<>();
    for (int i = 0; i < words.size(); i++) {
      Matcher entities = ENTITIES.matcher(words.get(i).getMisc());
      Matcher bracket = BRACKET.matcher(entities.find() ? entities.group(1) : "");
      while (bracket.find()) {
        if (bracket.group(1) != null) {
          open.push(new Span(i, i, TYPES.getOrDefault(bracket.group(2), "")));
        }
        if ((bracket.group(1) == null || bracket.group(3) != null) && !open.isEmpty()) {
          Span start = open.pop();
          mentions.add(new Span(start.getStart(), i + 1, start.getType()));
        }
      }
    }
  }

  /**
   * Null if the sentence has a proper noun that no name accounts for, which would teach that it is
   * none.
   */
  static @Nullable NameSample of(ConlluSentence sentence) {
    GumNames gum = new GumNames(sentence.getWordLines());
    List<Span> names = new ArrayList<>();
    for (Span mention : gum.mentions) {
      int head = gum.namingWord(mention);
      if (gum.isProper(head) && !gum.joinsSeveral(mention, head)) {
        names.add(gum.nameAround(head, mention));
      }
    }
    // The names of works and events count here too, so that they hide the names inside them.
    Span[] outermost = NameFinderME.dropOverlappingSpans(names.toArray(new Span[0]));
    if (IntStream.range(0, gum.words.size()).anyMatch(word -> gum.isLeftOver(word, outermost))) {
      return null;
    }
    return new NameSample(
        gum.words.stream().map(ConlluWordLine::getForm).toArray(String[]::new),
        Stream.of(outermost).filter(name -> !"".equals(name.getType())).toArray(Span[]::new),
        sentence.isNewDocument());
  }

  private boolean isLeftOver(int word, Span[] names) {
    return isProper(word)
        && !words.get(word).getDeprel().equals("nmod:desc")
        && Stream.of(names).noneMatch(name -> name.contains(word));
  }

  /**
   * The head, or the proper noun that it introduces, as in "director Ana Ruiz" and "the city of
   * Oslo".
   */
  private int namingWord(Span mention) {
    int head = headOf(mention);
    for (int word = mention.getStart(); word < mention.getEnd() && !isProper(head); word++) {
      if (parent(word) == head
          && isProper(word)
          && !isOwnMention(word)
          && (word > head || !PERSON.equals(mention.getType()))) {
        return word;
      }
    }
    return head;
  }

  private int headOf(Span mention) {
    int head = mention.getStart();
    while (head + 1 < mention.getEnd() && words.get(head).getDeprel().equals("punct")) {
      head++;
    }
    while (mention.contains(parent(head))) {
      head = parent(head);
    }
    return head;
  }

  /** Whether the mention is a list such as "Ana and Bo", whose members have their own. */
  private boolean joinsSeveral(Span mention, int head) {
    return mentions.stream()
        .anyMatch(
            other ->
                other.length() < mention.length()
                    && headOf(other) == head
                    && Objects.equals(other.getType(), mention.getType()));
  }

  private Span nameAround(int head, Span mention) {
    int start = head;
    int end = head + 1;
    for (int child = mention.getStart(); child < mention.getEnd(); child++) {
      if (parent(child) == head && belongs(child, mention)) {
        Span part = nameAround(child, mention);
        start = Math.min(start, part.getStart());
        end = Math.max(end, part.getEnd());
      }
    }
    return new Span(start, end, mention.getType());
  }

  /** Whether a word is part of the name that its parent is in. */
  private boolean belongs(int word, Span mention) {
    boolean person = PERSON.equals(mention.getType());
    boolean capital = Guidelines.isCapitalised(words.get(word).getForm());
    boolean named =
        capital
            && (word > 0
                || isProper(word)
                || words.get(word).getPosTag(ConlluTagset.X).startsWith("NNP"));
    return switch (words.get(word).getDeprel()) {
      case "flat" -> capital || isProper(word);
      case "compound" -> named && !(person && isOwnMention(word));
      case "amod", "nummod", "nmod:desc" -> named && !person;
      case "conj" -> named && !person && (!isOwnMention(word) || parent(word) != headOf(mention));
      case "nmod" -> named && !person && hasPreposition(word, "of", "for", "on", "de");
      case "nmod:poss" ->
          named
              && !person
              && !"".equals(mention.getType())
              && mentions.stream()
                  .noneMatch(other -> headOf(other) == word && !PERSON.equals(other.getType()));
      default -> false;
    };
  }

  private boolean hasPreposition(int word, String... forms) {
    return IntStream.range(0, word)
        .anyMatch(i -> parent(i) == word && List.of(forms).contains(words.get(i).getForm()));
  }

  private boolean isOwnMention(int word) {
    return mentions.stream().anyMatch(mention -> headOf(mention) == word);
  }

  private boolean isProper(int word) {
    return words.get(word).getPosTag(ConlluTagset.U).equals("PROPN");
  }

  private int parent(int word) {
    return Integer.parseInt(words.get(word).getHead()) - 1;
  }
}
