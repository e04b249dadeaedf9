package opennlp.tools.entitylinker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * Links names to the entries of a table, either a GeoNames dump or one with a header. Entries rank
 * by population, by how well the name fits, and by the other places of the document.
 *
 * <p>A result is the name's own span, in tokens of its sentence, with its links best first. A name
 * that no entry has gives no result. Threads may share a linker once it is initialised.
 */
public final class GazetteerLinker implements EntityLinker<LinkedSpan<GazetteerLink>> {
  /** What stands between a place and its region, as in "Paris, Texas". */
  private static final Pattern QUALIFIER = Pattern.compile("\\s*+(?:[,(]|in)?\\s*+");

  /** The score of such a pair, on top of what the names give each other anywhere in a document. */
  private static final double QUALIFIED = 4;

  private record Setup(GazetteerSettings settings, Gazetteer gazetteer) {
    static Setup of(GazetteerSettings settings) throws IOException {
      return new Setup(settings, GazetteerFile.read(settings.file(), settings.encoding()));
    }
  }

  /** A name that has candidates. The key is the same for all its spellings. */
  private record Mention(
      int sentence, Span tokens, Span chars, String term, String key, List<Candidate> candidates) {}

  private volatile @Nullable Setup setup;

  /** A linker that waits for {@link #init}. */
  public GazetteerLinker() {}

  /** A linker of names of any type, which is ready for use. */
  public GazetteerLinker(Path gazetteer) throws IOException {
    setup = Setup.of(GazetteerSettings.of(gazetteer));
  }

  /**
   * Reads the file {@code gazetteer.file}. The other properties are {@code gazetteer.encoding},
   * {@code gazetteer.maxLinks} and {@code gazetteer.types}.
   */
  @Override
  public void init(EntityLinkerProperties properties) throws IOException {
    setup = Setup.of(GazetteerSettings.of(properties));
  }

  @Override
  public List<LinkedSpan<GazetteerLink>> find(
      String text, Span[] sentences, Span[][] tokensBySentence, Span[][] namesBySentence) {
    return link(text, tokensBySentence, namesBySentence, sentence -> true);
  }

  /** Each call looks up all names of the document, so link many sentences with the other method. */
  @Override
  public List<LinkedSpan<GazetteerLink>> find(
      String text,
      Span[] sentences,
      Span[][] tokensBySentence,
      Span[][] namesBySentence,
      int sentenceIndex) {
    Objects.checkIndex(sentenceIndex, namesBySentence.length);
    return link(text, tokensBySentence, namesBySentence, sentence -> sentence == sentenceIndex);
  }

  private List<LinkedSpan<GazetteerLink>> link(
      String text, Span[][] tokens, Span[][] names, IntPredicate wanted) {
    Setup ready = setup;
    if (ready == null) {
      throw new IllegalStateException("The linker has no gazetteer. Call init first.");
    }
    List<Mention> mentions = mentions(ready, text, tokens, names);
    Map<String, List<Candidate>> byKey = new LinkedHashMap<>();
    mentions.forEach(mention -> byKey.putIfAbsent(mention.key(), mention.candidates()));
    Surroundings surroundings = new Surroundings(byKey);

    List<LinkedSpan<GazetteerLink>> linked = new ArrayList<>();
    for (int i = 0; i < mentions.size(); i++) {
      if (wanted.test(mentions.get(i).sentence())) {
        linked.add(
            rank(
                mentions.get(i),
                qualified(text, mentions, i),
                surroundings,
                ready.settings().maxLinks()));
      }
    }
    return linked;
  }

  private static List<Mention> mentions(Setup setup, String text, Span[][] tokens, Span[][] names) {
    if (tokens.length != names.length) {
      throw new IllegalArgumentException(
          "There are tokens for "
              + tokens.length
              + " sentences, but names for "
              + names.length
              + ".");
    }
    Map<String, List<Candidate>> byTerm = new HashMap<>();
    List<Mention> mentions = new ArrayList<>();
    for (int sentence = 0; sentence < names.length; sentence++) {
      for (Span name : names[sentence]) {
        if (setup.settings().links(name.getType())) {
          Span chars = inChars(name, tokens[sentence], sentence).trim(text);
          String term = chars.getCoveredText(text).toString();
          List<Candidate> candidates = byTerm.computeIfAbsent(term, setup.gazetteer()::candidates);
          if (!candidates.isEmpty()) {
            mentions.add(new Mention(sentence, name, chars, term, keyOf(candidates), candidates));
          }
        }
      }
    }
    return mentions;
  }

  /**
   * Names with the same leading entry are taken for one, so that they do not support each other.
   */
  private static String keyOf(List<Candidate> candidates) {
    return candidates.get(0).place().id();
  }

  private static Span inChars(Span name, Span[] tokens, int sentence) {
    if (name.length() == 0 || name.getEnd() > tokens.length) {
      throw new IllegalArgumentException(
          "The name "
              + name
              + " is no run of the "
              + tokens.length
              + " tokens of sentence "
              + sentence
              + ". Give names in tokens of their sentence, not in characters.");
    }
    return new Span(tokens[name.getStart()].getStart(), tokens[name.getEnd() - 1].getEnd());
  }

  /** The candidates of a mention that lie in the name right after it, or hold the one before. */
  private static Predicate<Candidate> qualified(String text, List<Mention> mentions, int index) {
    Mention mention = mentions.get(index);
    Set<String> namedAfter = new HashSet<>();
    Set<String> aroundBefore = new HashSet<>();
    if (index + 1 < mentions.size() && arePair(text, mention, mentions.get(index + 1))) {
      mentions.get(index + 1).candidates().forEach(next -> namedAfter.add(next.place().region()));
    }
    if (index > 0 && arePair(text, mentions.get(index - 1), mention)) {
      mentions.get(index - 1).candidates().forEach(before -> aroundBefore.addAll(before.regions()));
    }
    return candidate ->
        aroundBefore.contains(candidate.place().region())
            || !Collections.disjoint(namedAfter, candidate.regions());
  }

  private static boolean arePair(String text, Mention first, Mention second) {
    int from = first.chars().getEnd();
    int to = second.chars().getStart();
    return first.sentence() == second.sentence()
        && from <= to
        && QUALIFIER.matcher(text).region(from, to).matches();
  }

  private static LinkedSpan<GazetteerLink> rank(
      Mention mention, Predicate<Candidate> qualified, Surroundings surroundings, int maxLinks) {
    record Scored(Candidate candidate, double context) {}
    ArrayList<GazetteerLink> links = new ArrayList<>();
    mention.candidates().stream()
        .map(
            each ->
                new Scored(
                    each,
                    surroundings.support(mention.key(), each)
                        + (qualified.test(each) ? QUALIFIED : 0)))
        .sorted(Comparator.comparingDouble(each -> -(each.candidate().prior() + each.context())))
        .limit(maxLinks)
        .forEachOrdered(each -> links.add(new GazetteerLink(each.candidate(), each.context())));
    LinkedSpan<GazetteerLink> span = new LinkedSpan<>(links, mention.tokens(), 0);
    span.setSentenceid(mention.sentence());
    span.setSearchTerm(mention.term());
    return span;
  }
}
