package opennlp.tools.chunker;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import opennlp.engine.corpus.SampleParts;
import opennlp.engine.corpus.TaggedSpans;
import opennlp.engine.text.PerToken;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** The tokens of a sentence, with their part-of-speech tags and chunk tags. */
public final class ChunkSample implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] tokens;
  private final String[] tags;
  private final String[] chunkTags;

  public ChunkSample(String[] tokens, String[] tags, String[] chunkTags) {
    this.tokens = SampleParts.copy(tokens, "token");
    this.tags = SampleParts.perToken(tokens, tags, "tag");
    this.chunkTags = SampleParts.perToken(tokens, chunkTags, "chunk tag");
  }

  public ChunkSample(List<String> tokens, List<String> tags, List<String> chunkTags) {
    this(
        tokens.toArray(new String[0]),
        tags.toArray(new String[0]),
        chunkTags.toArray(new String[0]));
  }

  /** The phrases that chunk tags mark. An {@code I-X} that continues no X starts one. */
  public static Span[] phrasesAsSpanList(String[] tokens, String[] tags, String[] chunkTags) {
    PerToken.require(tokens.length, tags.length, "tag");
    PerToken.require(tokens.length, chunkTags.length, "chunk tag");
    return TaggedSpans.of(chunkTags);
  }

  public String[] getSentence() {
    return tokens.clone();
  }

  public String[] getTags() {
    return tags.clone();
  }

  /** The chunk tags. */
  public String[] getPreds() {
    return chunkTags.clone();
  }

  public Span[] getPhrasesAsSpanList() {
    return TaggedSpans.of(chunkTags);
  }

  /** The sentence with brackets, after a space: {@code [NP Cats_NNS ] [VP nap_VBP ] ._.} */
  public String nicePrint() {
    String[] items = new String[tokens.length];
    Arrays.setAll(items, i -> tokens[i] + '_' + tags[i]);
    for (Span phrase : getPhrasesAsSpanList()) {
      // Scripts expect no space before a bracket that ends a sentence of several tokens.
      boolean tight = phrase.getEnd() == items.length && items.length > 1;
      items[phrase.getStart()] = "[" + phrase.getType() + " " + items[phrase.getStart()];
      items[phrase.getEnd() - 1] += tight ? "]" : " ]";
    }
    return " " + String.join(" ", items);
  }

  /** The native format: a line per token. */
  @Override
  public String toString() {
    return SampleParts.table(' ', tokens, tags, chunkTags);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChunkSample sample
        && Arrays.equals(tokens, sample.tokens)
        && Arrays.equals(tags, sample.tags)
        && Arrays.equals(chunkTags, sample.chunkTags);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(tokens) + Arrays.hashCode(chunkTags);
  }
}
