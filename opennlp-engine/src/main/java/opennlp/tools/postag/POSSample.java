package opennlp.tools.postag;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.corpus.Items;
import opennlp.engine.corpus.SampleParts;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** The tokens of a sentence and their tags. */
public final class POSSample implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] tokens;
  private final String[] tags;
  private final String @Nullable [][] additionalContext;

  public POSSample(String[] tokens, String[] tags) {
    this(tokens, tags, null);
  }

  public POSSample(List<String> tokens, List<String> tags) {
    this(tokens, tags, null);
  }

  public POSSample(
      List<String> tokens, List<String> tags, String @Nullable [][] additionalContext) {
    this(tokens.toArray(new String[0]), tags.toArray(new String[0]), additionalContext);
  }

  public POSSample(String[] tokens, String[] tags, String @Nullable [][] additionalContext) {
    this.tokens = SampleParts.copy(tokens, "token");
    this.tags = SampleParts.perToken(tokens, tags, "tag");
    this.additionalContext = SampleParts.deepCopy(additionalContext);
  }

  /** Reads {@code word_TAG} items, each split at its last underscore. */
  public static POSSample parse(String line) throws InvalidFormatException {
    List<String> tokens = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    Items items = new Items(line);
    for (String item = items.next(); item != null; item = items.next()) {
      int split = item.lastIndexOf('_');
      if (split <= 0 || split == item.length() - 1) {
        throw new InvalidFormatException(
            Chars.quote(item)
                + items.at(items.start())
                + (split == 0 ? " has no word." : " has no tag.")
                + " Write each item as word_TAG, with spaces between the items.");
      }
      tokens.add(item.substring(0, split));
      tags.add(item.substring(split + 1));
    }
    return new POSSample(tokens, tags);
  }

  public String[] getSentence() {
    return tokens.clone();
  }

  public String[] getTags() {
    return tags.clone();
  }

  /** What a context generator of the user's gets besides the tokens, or null. */
  public String @Nullable [][] getAdditionalContext() {
    return SampleParts.deepCopy(additionalContext);
  }

  /** {@link #getAdditionalContext}, as Apache OpenNLP 2.1 spells it. */
  public String @Nullable [][] getAddictionalContext() {
    return getAdditionalContext();
  }

  /** The native format. */
  @Override
  public String toString() {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < tokens.length; i++) {
      line.append(i == 0 ? "" : " ").append(tokens[i]).append('_').append(tags[i]);
    }
    return line.toString();
  }

  /** Compares tokens and tags. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof POSSample sample
        && Arrays.equals(tokens, sample.tokens)
        && Arrays.equals(tags, sample.tags);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(tokens) + Arrays.hashCode(tags);
  }
}
