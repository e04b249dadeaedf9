package opennlp.tools.coref;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import opennlp.engine.corpus.SampleParts;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a sentence: tokens and tags, and optionally a tree, chunks, names and a speaker.
 * All spans count tokens. Mentions come from the tree if there is one, else from the chunks, else
 * from the tags. Immutable.
 */
public final class CorefSentence {
  private final List<String> tokens;
  private final List<String> tags;
  private final List<Span> tree;
  private final List<Span> chunks;
  private final List<Span> names;
  private final @Nullable String speaker;

  /** Takes a Penn Treebank tag for each token. Universal tags work too, but tell less. */
  public CorefSentence(String[] tokens, String[] tags) {
    this(
        List.of(SampleParts.copy(tokens, "token")),
        List.of(SampleParts.perToken(tokens, tags, "tag")),
        List.of(),
        List.of(),
        List.of(),
        null);
  }

  private CorefSentence(
      List<String> tokens,
      List<String> tags,
      List<Span> tree,
      List<Span> chunks,
      List<Span> names,
      @Nullable String speaker) {
    this.tokens = tokens;
    this.tags = tags;
    this.tree = tree;
    this.chunks = chunks;
    this.names = names;
    this.speaker = speaker;
  }

  /** The tokens, tags and tree of a parse. */
  public static CorefSentence of(Parse parse) {
    String[] tokens =
        Stream.of(parse.getTagNodes()).map(Parse::getCoveredText).toArray(String[]::new);
    return new CorefSentence(tokens, tags(parse)).withParse(parse);
  }

  /** This sentence with the tags and the tree of its parse. */
  public CorefSentence withParse(Parse parse) {
    return withTags(tags(parse)).withTree(phrases(parse));
  }

  private static String[] tags(Parse parse) {
    return Stream.of(parse.getTagNodes()).map(Parse::getType).toArray(String[]::new);
  }

  private static Span[] phrases(Parse parse) {
    int[] starts =
        Stream.of(parse.getTagNodes()).mapToInt(tag -> tag.getSpan().getStart()).toArray();
    List<Span> phrases = new ArrayList<>();
    Deque<Parse> open = new ArrayDeque<>(List.of(parse));
    while (!open.isEmpty()) {
      Parse node = open.remove();
      int start = tokensBefore(node.getSpan().getStart(), starts);
      int end = tokensBefore(node.getSpan().getEnd(), starts);
      if (!node.isPosTag() && start < end) {
        phrases.add(new Span(start, end, node.getType()));
        open.addAll(List.of(node.getChildren()));
      }
    }
    return phrases.toArray(new Span[0]);
  }

  private static int tokensBefore(int offset, int[] starts) {
    int found = Arrays.binarySearch(starts, offset);
    return found < 0 ? ~found : found;
  }

  /** This sentence with other tags. */
  public CorefSentence withTags(String... tags) {
    return new CorefSentence(
        tokens,
        List.of(SampleParts.perToken(tokens.toArray(new String[0]), tags, "tag")),
        tree,
        chunks,
        names,
        speaker);
  }

  /**
   * This sentence with a tree, given as its phrases, whose types are Penn Treebank labels. Of two
   * phrases over the same tokens, the parent comes first; otherwise their order is free.
   *
   * @throws IllegalArgumentException if two phrases cross
   */
  public CorefSentence withTree(Span... phrases) {
    return new CorefSentence(tokens, tags, nested(phrases), chunks, names, speaker);
  }

  /**
   * This sentence with a chunker's phrases, of which those of type {@code NP} are used.
   *
   * @throws IllegalArgumentException if two chunks cross
   */
  public CorefSentence withChunks(Span... chunks) {
    return new CorefSentence(tokens, tags, tree, nested(chunks), names, speaker);
  }

  /** This sentence with names, of types such as {@code person} or {@code PER}. They may overlap. */
  public CorefSentence withNames(Span... names) {
    return new CorefSentence(tokens, tags, tree, chunks, sorted(names), speaker);
  }

  /** This sentence with the name of who says it, or with none for null. */
  public CorefSentence withSpeaker(@Nullable String speaker) {
    return new CorefSentence(tokens, tags, tree, chunks, names, speaker);
  }

  private List<Span> sorted(Span[] spans) {
    for (Span span : spans) {
      if (span.length() == 0) {
        throw new IllegalArgumentException("The span " + span + " has no token.");
      }
    }
    return Stream.of(SampleParts.inside(spans, tokens.size())).sorted(Phrase.OUTER_FIRST).toList();
  }

  private List<Span> nested(Span[] spans) {
    List<Span> sorted = sorted(spans);
    Deque<Span> open = new ArrayDeque<>();
    for (Span span : sorted) {
      while (!open.isEmpty() && open.element().getEnd() <= span.getStart()) {
        open.pop();
      }
      if (!open.isEmpty() && open.element().getEnd() < span.getEnd()) {
        throw new IllegalArgumentException(
            "The phrases "
                + open.element()
                + " and "
                + span
                + " cross. One must hold the other, or none of its tokens.");
      }
      open.push(span);
    }
    return sorted;
  }

  public List<String> tokens() {
    return tokens;
  }

  public List<String> tags() {
    return tags;
  }

  /** The phrases of the tree, each before its children; empty if there is no tree. */
  public List<Span> tree() {
    return tree;
  }

  public List<Span> chunks() {
    return chunks;
  }

  public List<Span> names() {
    return names;
  }

  public @Nullable String speaker() {
    return speaker;
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(tokens, tags, tree, chunks, names, speaker);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CorefSentence sentence && parts().equals(sentence.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return String.join(" ", tokens);
  }
}
