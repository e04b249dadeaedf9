package opennlp.tools.cmdline.annotate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import opennlp.tools.cmdline.component.CorefConllu;
import opennlp.tools.util.Span;
import opennlp.uima.Chunk;
import opennlp.uima.Date;
import opennlp.uima.Location;
import opennlp.uima.Mention;
import opennlp.uima.Money;
import opennlp.uima.Name;
import opennlp.uima.Organization;
import opennlp.uima.Percentage;
import opennlp.uima.Person;
import opennlp.uima.Time;
import opennlp.uima.Token;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** The chunks, chains and names of a document, as the MISC column of each token has them. */
final class MiscColumn {
  private static final Pattern NOT_IN_VALUE = Pattern.compile("[\\p{Z}\\p{Cc}|=]");

  /** Of two names over the same tokens, that of the earlier type is shown. */
  private static final List<Class<? extends Annotation>> NAME_TYPES =
      List.of(
          Date.class,
          Time.class,
          Money.class,
          Percentage.class,
          Person.class,
          Organization.class,
          Location.class,
          Name.class);

  private final int[] begins;
  private final @Nullable String[] chunks;
  private final @Nullable String[] entities;
  private final @Nullable String[] names;
  private final boolean hasChains;
  private final Map<String, List<String>> items = new HashMap<>();

  MiscColumn(CAS cas, List<Token> tokens) {
    begins = tokens.stream().mapToInt(Token::getBegin).toArray();
    chunks = new String[begins.length];
    entities = new String[begins.length];
    names = new String[begins.length];
    for (Chunk chunk : cas.select(Chunk.class)) {
      mark(chunks, "Chunk", span(chunk, chunk.getChunkType()));
    }
    markNames(cas);
    hasChains = markChains(cas);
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
  private void markNames(CAS cas) {
    List<Span> all = new ArrayList<>();
    for (Class<? extends Annotation> type : NAME_TYPES) {
      String label = type.getSimpleName().toLowerCase(Locale.ROOT);
      for (Annotation name : cas.select(type)) {
        all.add(span(name, name instanceof Name other ? other.getNameType() : label));
      }
    }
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
  private boolean markChains(CAS cas) {
    SortedMap<Integer, List<opennlp.tools.coref.Mention>> chains = new TreeMap<>();
    for (Mention mention : cas.select(Mention.class)) {
      Span span = span(mention, null);
      chains
          .computeIfAbsent(mention.getChain(), any -> new ArrayList<>())
          .add(new opennlp.tools.coref.Mention(0, span.getStart(), span.getEnd()));
    }
    CorefConllu.brackets(List.copyOf(chains.values()))
        .forEach((token, brackets) -> entities[token.start()] = "Entity=" + brackets);
    return !chains.isEmpty();
  }

  private Span span(Annotation annotation, @Nullable String label) {
    return new Span(tokensBefore(annotation.getBegin()), tokensBefore(annotation.getEnd()), label);
  }

  private int tokensBefore(int offset) {
    int found = Arrays.binarySearch(begins, offset);
    return found < 0 ? ~found : found;
  }
}
