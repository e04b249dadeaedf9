package opennlp.tools.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.engine.text.Chars;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** Finds the tokens of Árvores Deitadas as they stood in the text, and the names among them. */
final class AdNames {
  private static final Map<String, String> TYPES =
      byLabel(
          "person hum official member",
          "organization admin org inst media party suborg",
          "group groupind groupofficial",
          "place top civ address site virtual astro",
          "event occ event history",
          "artprod tit pub product V artwork",
          "abstract brand genre school idea plan author absname disease",
          "thing object common mat class plant",
          "time date hour period cyclic",
          "numeric quantity prednum currency");
  private static final Pattern HYPHENATED = Pattern.compile("(\\p{L}*+)-(\\p{L}*+)");

  private final boolean splitsHyphens;
  private final List<String> tokens = new ArrayList<>();
  private final List<Span> names = new ArrayList<>();
  private String document = "";

  AdNames(boolean splitsHyphens) {
    this.splitsHyphens = splitsHyphens;
  }

  /** Each row is a type and its labels. */
  private static Map<String, String> byLabel(String... rows) {
    Map<String, String> types = new HashMap<>();
    for (String row : rows) {
      String[] items = Chars.split(row);
      Stream.of(items).skip(1).forEach(label -> types.put(label, items[0]));
    }
    return Map.copyOf(types);
  }

  /** The words of a multiword expression. */
  static List<String> parts(String text) {
    List<String> parts = List.of(Chars.split(text.replace('_', ' ')));
    return parts.isEmpty() ? List.of(text) : parts;
  }

  /** Takes the sentences in order. */
  NameSample sample(AdSentence sentence) {
    tokens.clear();
    names.clear();
    boolean fuses = false;
    for (AdNode.Word word : sentence.tree().words()) {
      add(word, fuses);
      fuses = word.labels().contains("sam-");
    }
    boolean starts = !sentence.document().equals(document);
    document = sentence.document();
    return new NameSample(tokens.toArray(new String[0]), names.toArray(new Span[0]), starts);
  }

  private void add(AdNode.Word word, boolean fuses) {
    List<String> parts = parts(word.text());
    int start = tokens.size();
    String before = fuses ? tokens.get(start - 1) : "";
    // As in Apache OpenNLP, a multiword expression fuses only with a preposition in lower case.
    boolean apart = parts.size() > 1 && !Chars.lower(before).equals(before);
    String fused = apart ? null : Contractions.of(before, parts.get(0));
    if (fused != null) {
      tokens.set(start - 1, fused);
    }
    parts.stream().skip(fused == null ? 0 : 1).forEach(this::cut);
    if (start == tokens.size() || word.labels().contains("sam-")) {
      return;
    }
    Span last = names.isEmpty() ? null : names.get(names.size() - 1);
    String type = type(word);
    if (word.labels().contains("NER2")) {
      if (last != null && last.getEnd() == start) {
        names.set(names.size() - 1, new Span(last.getStart(), tokens.size(), last.getType()));
      }
    } else if (type != null) {
      names.add(new Span(start, tokens.size(), type));
    }
  }

  private static @Nullable String type(AdNode.Word word) {
    for (String label : word.labels()) {
      String type = TYPES.get(label.startsWith("NER:") ? label.substring("NER:".length()) : label);
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  /** Splits off quotes, the punctuation that follows, and hyphens. */
  private void cut(String part) {
    int start = 0;
    int end = part.length();
    for (; end - start > 1 && part.charAt(start) == '«'; start++) {
      tokens.add("«");
    }
    while (end - start > 1 && "»:,!".indexOf(part.charAt(end - 1)) >= 0) {
      end--;
    }
    Matcher hyphen = HYPHENATED.matcher(part);
    while (splitsHyphens && hyphen.region(start, end).lookingAt() && isCut(hyphen, end)) {
      Stream.of(hyphen.group(1), "-", hyphen.group(2))
          .filter(piece -> !piece.isEmpty())
          .forEach(tokens::add);
      start = hyphen.end();
    }
    if (start < end) {
      tokens.add(part.substring(start, end));
    }
    part.substring(end).chars().forEach(mark -> tokens.add(Character.toString(mark)));
  }

  /** Letters follow the hyphen, or it follows letters and ends the word. */
  private static boolean isCut(Matcher hyphen, int end) {
    return !hyphen.group(2).isEmpty() || (!hyphen.group(1).isEmpty() && hyphen.end() == end);
  }
}
