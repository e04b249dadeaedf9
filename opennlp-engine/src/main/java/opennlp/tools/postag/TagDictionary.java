package opennlp.tools.postag;

import org.jspecify.annotations.Nullable;

/** Limits the tags of the words that it lists. */
public interface TagDictionary {
  /** The tags that a word may have, or null if it may have any. */
  String @Nullable [] getTags(String word);

  default boolean isCaseSensitive() {
    return true;
  }
}
