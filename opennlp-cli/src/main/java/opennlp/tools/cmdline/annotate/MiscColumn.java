package opennlp.tools.cmdline.annotate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import opennlp.tools.cmdline.component.CorefConllu;
import opennlp.tools.util.Span;
import opennlp.uima.internal.AnnotatedText;
import opennlp.uima.internal.AnnotatedText.Mention;
import opennlp.uima.internal.AnnotatedText.Phrase;
import opennlp.uima.internal.AnnotatedText.Stretch;
import opennlp.uima.internal.AnnotatedText.Token;
import org.jspecify.annotations.Nullable;

/** The chunks, chains and names of a document, as the MISC column of each token has them. */
final class MiscColumn {
  private static final Pattern NOT_IN_VALUE = Pattern.compile("[\\p{Z}\\p{Cc}|=]");

  private final int[] begins;
  private final @Nullable String[] chunks;
  private final @Nullable String[] entities;
  private final @Nullable String[] names;
  private final boolean hasChains;
  private final Map<String, List<String>> items = new HashMap<>();

  MiscColumn(AnnotatedText document) {
    begins = document.tokens().stream().mapToInt(Token::begin).toArray();
    chunks = new String[begins.length];
    entities = new String[begins.length];
    names = new String[begins.length];
    for (Phrase chunk : document.chunks()) {
      mark(chunks, "Chunk", span(chunk, chunk.label()));
    }
    markNames(document.names());
    hasChains = markChains(document.mentions());
  }

  boolean hasChains() {
    return hasChains;
  }

  /** Appends the column, with its items in alphabetical order. */
  void append(int token, boolean touchesNext, StringBuilder line) {
    int start = line.length();
    appendItem(chunks[token], start, line);
    appendItem(entities[token], start, line);
    appendItem(names[token], start, line);
    appendItem(touchesNext ? "SpaceAfter=No" : null, start, line);
    if (line.length() == start) {
      line.append('_');
    }
  }

  private static void appendItem(@Nullable String item, int start, StringBuilder line) {
    if (item != null) {
      line.append(line.length() > start ? "|" : "").append(item);
    }
  }

  // The model and the rules may both claim a token, as in "3 May". The longer name wins.
  private void markNames(List<Phrase> found) {
    List<Span> all = new ArrayList<>();
    found.forEach(name -> all.add(span(name, name.label())));
    all.sort(Comparator.comparingInt(Span::length).reversed());
    for (Span name : all) {
      // A name that is no longer than another cannot overlap it but at one of its own ends.
      if (names[name.getStart()] == null && names[name.getEnd() - 1] == null) {
        mark(names, "NE", name);
      }
    }
  }

  private void mark(@Nullable String[] column, String key, Span span) {
    List<String> pair =
        items.computeIfAbsent(
            key + span.getType(),
            any -> {
              String label = NOT_IN_VALUE.matcher(String.valueOf(span.getType())).replaceAll("_");
              return List.of(key + "=B-" + label, key + "=I-" + label);
            });
    column[span.getStart()] = pair.get(0);
    Arrays.fill(column, span.getStart() + 1, span.getEnd(), pair.get(1));
  }

  /** Counts tokens through the document, as if it were one sentence. */
  private boolean markChains(List<Mention> mentions) {
    SortedMap<Integer, List<opennlp.tools.coref.Mention>> chains = new TreeMap<>();
    for (Mention mention : mentions) {
      Span span = span(mention, null);
      chains
          .computeIfAbsent(mention.chain(), any -> new ArrayList<>())
          .add(new opennlp.tools.coref.Mention(0, span.getStart(), span.getEnd()));
    }
    CorefConllu.brackets(List.copyOf(chains.values()))
        .forEach((token, brackets) -> entities[token.start()] = "Entity=" + brackets);
    return !chains.isEmpty();
  }

  /** Returns the tokens that begin in a stretch, or else the nearest one before it. */
  private Span span(Stretch stretch, @Nullable String label) {
    int end = Math.max(1, tokensBefore(stretch.end()));
    return new Span(Math.min(tokensBefore(stretch.begin()), end - 1), end, label);
  }

  private int tokensBefore(int offset) {
    int found = Arrays.binarySearch(begins, offset);
    return found < 0 ? ~found : found;
  }
}
