package opennlp.tools.lemmatizer;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.corpus.SampleParts;
import org.jspecify.annotations.Nullable;

/** The tokens of a sentence, with their tags and lemmas. */
public final class LemmaSample implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] tokens;
  private final String[] tags;
  private final String[] lemmas;

  public LemmaSample(String[] tokens, String[] tags, String[] lemmas) {
    this.tokens = SampleParts.copy(tokens, "token");
    this.tags = SampleParts.perToken(tokens, tags, "tag");
    this.lemmas = SampleParts.perToken(tokens, lemmas, "lemma");
  }

  public LemmaSample(List<String> tokens, List<String> tags, List<String> lemmas) {
    this(tokens.toArray(new String[0]), tags.toArray(new String[0]), lemmas.toArray(new String[0]));
  }

  public String[] getTokens() {
    return tokens.clone();
  }

  public String[] getTags() {
    return tags.clone();
  }

  public String[] getLemmas() {
    return lemmas.clone();
  }

  /** The native format: a line per token. */
  @Override
  public String toString() {
    return SampleParts.table('\t', tokens, tags, lemmas);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LemmaSample sample
        && Arrays.equals(tokens, sample.tokens)
        && Arrays.equals(tags, sample.tags)
        && Arrays.equals(lemmas, sample.lemmas);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(tokens) + Arrays.hashCode(lemmas);
  }
}
