package opennlp.tools.namefind;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import opennlp.engine.corpus.SampleParts;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** The tokens of a sentence and the names among them. */
public final class NameSample implements Serializable {
  /** The type of a name that is marked without one. */
  public static final String DEFAULT_TYPE = "default";

  private static final long serialVersionUID = 1;

  private final @Nullable String id;
  private final String[] tokens;
  private final Span[] names;
  private final String @Nullable [][] additionalContext;
  private final boolean startsDocument;

  /**
   * Makes a sample.
   *
   * @param names spans of tokens, none empty and no two overlapping; null for none
   * @param clearAdaptiveData whether the sentence is the first of a document
   */
  public NameSample(
      @Nullable String id,
      String[] tokens,
      Span @Nullable [] names,
      String @Nullable [][] additionalContext,
      boolean clearAdaptiveData) {
    this.id = id;
    this.tokens = SampleParts.copy(tokens, "token");
    this.names = names == null ? new Span[0] : inOrder(SampleParts.inside(names, tokens.length));
    this.additionalContext = SampleParts.deepCopy(additionalContext);
    this.startsDocument = clearAdaptiveData;
  }

  public NameSample(
      String[] tokens,
      Span @Nullable [] names,
      String @Nullable [][] additionalContext,
      boolean clearAdaptiveData) {
    this(null, tokens, names, additionalContext, clearAdaptiveData);
  }

  public NameSample(String[] tokens, Span @Nullable [] names, boolean clearAdaptiveData) {
    this(null, tokens, names, null, clearAdaptiveData);
  }

  private static Span[] inOrder(Span[] names) {
    Arrays.sort(names);
    for (int i = 0; i < names.length; i++) {
      if (names[i].length() == 0) {
        throw new IllegalArgumentException("The name " + names[i] + " has no token.");
      }
      if (i > 0 && names[i].getStart() < names[i - 1].getEnd()) {
        throw new IllegalArgumentException(
            "The names " + names[i - 1] + " and " + names[i] + " overlap. Keep one of them.");
      }
    }
    return names;
  }

  /** Reads a line in the native format. */
  public static NameSample parse(String line, boolean clearAdaptiveData) throws IOException {
    return parse(line, DEFAULT_TYPE, clearAdaptiveData);
  }

  /** Reads a line in the native format, in which a bare start tag has the given type. */
  public static NameSample parse(String line, String defaultType, boolean clearAdaptiveData)
      throws IOException {
    return new NameMarkup(line, defaultType).read(clearAdaptiveData);
  }

  /** This sample with one type for all its names; with null, as it is. */
  public NameSample withNameType(@Nullable String type) {
    return type == null
        ? this
        : withNames(
            Arrays.stream(names)
                .map(name -> new Span(name.getStart(), name.getEnd(), type))
                .toArray(Span[]::new));
  }

  NameSample withNames(Span[] otherNames) {
    return new NameSample(id, tokens, otherNames, additionalContext, startsDocument);
  }

  public @Nullable String getId() {
    return id;
  }

  public String[] getSentence() {
    return tokens.clone();
  }

  /** The names, in the order of the sentence. */
  public Span[] getNames() {
    return names.clone();
  }

  /** Further features for each token, or null. */
  public String @Nullable [][] getAdditionalContext() {
    return SampleParts.deepCopy(additionalContext);
  }

  /** Whether the sentence is the first of a document. */
  public boolean isClearAdaptiveDataSet() {
    return startsDocument;
  }

  /** The native format, after an empty line if the sentence starts a document. */
  @Override
  public String toString() {
    return (startsDocument ? "\n" : "") + NameMarkup.write(tokens, names);
  }

  /** Compares all but the id. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NameSample sample
        && startsDocument == sample.startsDocument
        && Arrays.equals(tokens, sample.tokens)
        && Arrays.equals(names, sample.names)
        && Arrays.deepEquals(additionalContext, sample.additionalContext);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(tokens) + Arrays.hashCode(names);
  }
}
