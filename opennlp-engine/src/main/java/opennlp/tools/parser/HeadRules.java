package opennlp.tools.parser;

import java.util.Set;
import opennlp.tools.util.model.SerializableArtifact;
import org.jspecify.annotations.Nullable;

/**
 * Finds the heads of phrases. To be stored in a model, rules must be a {@link
 * SerializableArtifact}.
 */
public interface HeadRules {
  /**
   * The head of a phrase of a type with these children, which it must not change; null if they are
   * tokens.
   */
  @Nullable Parse getHead(Parse[] constituents, String type);

  /** The tags of the tokens that the parser sets aside while it builds phrases. */
  Set<String> getPunctuationTags();
}
