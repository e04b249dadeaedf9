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
  /** Templates read near the current position, so a small ring of derived values is enough. */
  private static final int RING = 16;

  private static final int WORD = 0;
  private static final int SHAPE = 1;
  private static final int TAG = 2;
  private static final int KINDS = 3;

  private final String[] tokens;
  private final String @Nullable [] tags;
  private final Object @Nullable [] context;
  private final @Nullable Document document;
  private final boolean first;
  private final int[] derivedFor = new int[RING];
  private final @Nullable Part[] derived = new Part[RING * KINDS];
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
    return derived(index, WORD);
  }

  /** The token's class: see {@link WordShape}. */
  public Part shape(int index) {
    return derived(index, SHAPE);
  }

  /** The token's tag, hashed. */
  public Part tag(int index) {
    return derived(index, TAG);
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

  private Part derived(int index, int kind) {
    int slot = index & (RING - 1);
    if (derivedFor[slot] != index) {
      derivedFor[slot] = index;
      Arrays.fill(derived, slot * KINDS, (slot + 1) * KINDS, null);
    }
    Part part = derived[slot * KINDS + kind];
    if (part == null) {
      part =
          kind == SHAPE
              ? WordShape.of(tokens[index])
              : new Part(kind == WORD ? tokens[index] : tags()[index]);
      derived[slot * KINDS + kind] = part;
    }
    return part;
  }
}
