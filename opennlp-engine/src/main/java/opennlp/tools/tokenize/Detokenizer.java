package opennlp.tools.tokenize;

import org.jspecify.annotations.Nullable;

/** Joins tokens into text. */
public interface Detokenizer {
  /** To which neighbours a token is attached without a space. */
  enum DetokenizationOperation {
    MERGE_TO_RIGHT,
    MERGE_TO_LEFT,
    MERGE_BOTH,
    NO_OPERATION
  }

  DetokenizationOperation[] detokenize(String[] tokens);

  /** The text, with the marker, if there is one, between tokens that no space separates. */
  String detokenize(String[] tokens, @Nullable String splitMarker);
}
