package opennlp.tools.formats.conllu;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.text.Chars;
import opennlp.tools.coref.Mention;
import opennlp.tools.util.InvalidFormatException;

/**
 * Reads the {@code Entity=} values of one document: {@code (7} opens a mention of entity 7, {@code
 * 7)} closes it, and {@code (7)} is a mention of one word. What follows a hyphen after the ID is
 * ignored.
 */
final class EntityBrackets {
  private static final String ATTRIBUTE = "Entity=";
  private static final Pattern BRACKET = Pattern.compile("(\\(?)([^()-]++)[^()]*+(\\)?)");

  /** A later part of a mention with gaps, such as {@code 7[2/3]}. Only the first part is kept. */
  private static final Pattern LATER_PART = Pattern.compile("[^\\[]*+\\[(?!1/).*");

  private final Map<String, List<Mention>> chains = new LinkedHashMap<>();
  private final Set<Mention> seen = new HashSet<>();

  /** Where each entity's open mentions start, the latest first. */
  private final Map<String, Deque<Integer>> open = new LinkedHashMap<>();

  /** Takes the mentions of the sentence with this index, and returns its words. */
  List<ConlluWordLine> read(ConlluSentence sentence, int index) throws InvalidFormatException {
    List<ConlluWordLine> words = new ArrayList<>();
    for (ConlluWordLine line : sentence.lines()) {
      int start = words.size();
      if (!line.isEmptyNode() && line.getId().indexOf('-') < 0) {
        words.add(line);
      }
      for (String attribute : line.getMisc().split("\\|", -1)) {
        if (attribute.startsWith(ATTRIBUTE)) {
          try {
            read(attribute.substring(ATTRIBUTE.length()), index, start, words.size());
          } catch (InvalidFormatException e) {
            throw new InvalidFormatException(
                sentence.getLocation()
                    + ": At word "
                    + line.getId()
                    + " of this sentence, "
                    + e.getMessage(),
                e);
          }
        }
      }
    }
    for (Map.Entry<String, Deque<Integer>> entity : open.entrySet()) {
      if (!entity.getValue().isEmpty()) {
        throw new InvalidFormatException(
            sentence.getLocation()
                + ": The mention of entity "
                + Chars.quote(entity.getKey())
                + " at word "
                + (entity.getValue().element() + 1)
                + " is never closed. Close it within this sentence, as in Entity=7).");
      }
    }
    open.clear();
    return words;
  }

  /** Reads the value of a line that covers the words from start to end: one, or none. */
  private void read(String value, int sentence, int start, int end) throws InvalidFormatException {
    Matcher bracket = BRACKET.matcher(value);
    for (int at = 0; at < value.length(); at = bracket.end()) {
      if (!bracket.region(at, value.length()).lookingAt()
          || (bracket.group(1) + bracket.group(3)).isEmpty()) {
        throw new InvalidFormatException(
            Chars.quote(ATTRIBUTE + value)
                + " is no list of brackets. Write (7 to open a mention, 7) to close it, or (7) for both.");
      }
      String id = bracket.group(2);
      Deque<Integer> starts = open.computeIfAbsent(id, absent -> new ArrayDeque<>());
      if (!bracket.group(1).isEmpty()) {
        starts.push(start);
      }
      if (!bracket.group(3).isEmpty()) {
        if (starts.isEmpty()) {
          throw new InvalidFormatException(
              "entity "
                  + Chars.quote(id)
                  + " is closed but not open. Open its mention within this sentence, as in Entity=(7.");
        }
        add(id, sentence, starts.pop(), end);
      }
    }
  }

  /** A mention needs a word, and one that is marked for two entities stays with the first. */
  private void add(String id, int sentence, int start, int end) {
    if (start < end
        && !LATER_PART.matcher(id).matches()
        && seen.add(new Mention(sentence, start, end))) {
      chains
          .computeIfAbsent(id.split("\\[", 2)[0], absent -> new ArrayList<>())
          .add(new Mention(sentence, start, end));
    }
  }

  List<List<Mention>> chains() {
    return List.copyOf(chains.values());
  }
}
