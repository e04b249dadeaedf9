package opennlp.tools.postag;

import org.jspecify.annotations.Nullable;

/** A tag dictionary that can be extended. */
public interface MutableTagDictionary extends TagDictionary {
  /** Sets the tags of a word, and returns those that it had. */
  String @Nullable [] put(String word, String... tags);
}
