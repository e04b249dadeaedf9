package opennlp.engine.template;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Function;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.Parts;
import opennlp.engine.text.PerToken;
import org.jspecify.annotations.Nullable;

/** The input of feature templates: tokens, and what is derived from them once for all templates. */
public final class Sentence {
  private static final Part[] NOT_YET = {};

  private final String[] tokens;
  private final String @Nullable [] tags;
  private final Object @Nullable [] context;
  private final @Nullable Document document;
  private final boolean first;
  private Part[] words = NOT_YET;
  private @Nullable Part[] shapes = NOT_YET;
  private Part[] tagParts = NOT_YET;
  private @Nullable WordForms @Nullable [] forms;
  private @Nullable Parts table;
  private @Nullable IdentityHashMap<Object, Object> analyses;

  public Sentence(String[] tokens) {
    this(tokens, null, null, null);
  }

  /**
   * The next sentence of a document.
   *
   * @param tags the tokens' parts of speech, in tasks that are given them
   * @param context whatever else the caller passed
   */
  public Sentence(
      String[] tokens,
      String @Nullable [] tags,
      Object @Nullable [] context,
      @Nullable Document document) {
    if (tags != null) {
      PerToken.require(tokens.length, tags.length, "tag");
    }
    this.tokens = tokens;
    this.tags = tags;
    this.context = context;
    this.document = document;
    first = document != null && tokens.length > 0 && document.begin();
  }

  boolean isOf(
      String[] otherTokens, String @Nullable [] otherTags, Object @Nullable [] otherContext) {
    return Arrays.equals(tokens, otherTokens)
        && Arrays.equals(tags, otherTags)
        && Arrays.equals(context, otherContext);
  }

  public int length() {
    return tokens.length;
  }

  public boolean has(int index) {
    return index >= 0 && index < tokens.length;
  }

  /** The caller's own array. */
  public String[] tokens() {
    return tokens;
  }

  /** The caller's own array. */
  public String[] tags() {
    return requireNonNull(tags);
  }

  boolean isTagged() {
    return tags != null;
  }

  public Object @Nullable [] context() {
    return context;
  }

  public boolean startsDocument() {
    return first;
  }

  /** The label that the token had last in an earlier sentence of the document. */
  public @Nullable String earlierLabel(int index) {
    return document == null ? null : document.outcomeOf(tokens[index]);
  }

  public String token(int index) {
    return tokens[index];
  }

  /** The token, hashed. */
  public Part word(int index) {
    if (words == NOT_YET) {
      words = hashed(tokens);
    }
    return words[index];
  }

  /** The token's class: see {@link WordShape}. */
  public Part shape(int index) {
    if (shapes == NOT_YET) {
      shapes = new Part[tokens.length];
    }
    // One by one, since a tagger asks only about the words that it has not cached.
    Part shape = shapes[index];
    if (shape == null) {
      shape = WordShape.of(tokens[index]);
      shapes[index] = shape;
    }
    return shape;
  }

  /** The token's tag, hashed. */
  public Part tag(int index) {
    if (tagParts == NOT_YET) {
      tagParts = hashed(tags());
    }
    return tagParts[index];
  }

  /** What an analysis of the whole sentence gives. It runs once. */
  @SuppressWarnings("unchecked") // Each result is stored under the function that made it.
  public <T> T analysed(Function<String[], T> analysis) {
    if (analyses == null) {
      analyses = new IdentityHashMap<>(4);
    }
    Object result = analyses.get(analysis);
    if (result == null) {
      result = analysis.apply(tokens);
      analyses.put(analysis, result);
    }
    return (T) result;
  }

  WordForms forms(int index) {
    if (forms == null) {
      forms = new WordForms[tokens.length];
    }
    WordForms known = forms[index];
    if (known == null) {
      known = new WordForms(tokens[index]);
      forms[index] = known;
    }
    return known;
  }

  /** The table that {@link Conjunctions} read. */
  Parts table() {
    if (table == null) {
      table = Conjunctions.tableOf(this);
    }
    return table;
  }

  private static Part[] hashed(String[] texts) {
    Part[] parts = new Part[texts.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Part(texts[i]);
    }
    return parts;
  }
}
