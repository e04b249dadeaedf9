package opennlp.tools.doccat;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import opennlp.engine.corpus.SampleParts;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/** The tokens of a document and its category. */
public final class DocumentSample implements Serializable {
  private static final long serialVersionUID = 1;

  private final String category;
  private final String[] tokens;
  private final HashMap<String, Object> extraInformation;

  /** Cuts the text into tokens at whitespace. */
  public DocumentSample(String category, String text) {
    this(category, Chars.split(text));
  }

  public DocumentSample(String category, String[] tokens) {
    this(category, tokens, null);
  }

  public DocumentSample(
      String category, String[] tokens, @Nullable Map<String, Object> extraInformation) {
    this.category = requireNonNull(category, "category");
    this.tokens = SampleParts.copy(tokens, "token");
    this.extraInformation = new HashMap<>(requireNonNullElse(extraInformation, Map.of()));
  }

  public String getCategory() {
    return category;
  }

  /** The tokens. */
  public String[] getText() {
    return tokens.clone();
  }

  /** What feature generators get besides the tokens. */
  public Map<String, Object> getExtraInformation() {
    return Collections.unmodifiableMap(extraInformation);
  }

  /** The native format. */
  @Override
  public String toString() {
    return category + '\t' + String.join(" ", tokens);
  }

  /** Compares category and tokens. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocumentSample sample
        && category.equals(sample.category)
        && Arrays.equals(tokens, sample.tokens);
  }

  @Override
  public int hashCode() {
    return 31 * category.hashCode() + Arrays.hashCode(tokens);
  }
}
