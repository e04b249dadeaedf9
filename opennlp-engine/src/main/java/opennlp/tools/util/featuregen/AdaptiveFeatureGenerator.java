package opennlp.tools.util.featuregen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names the features of a token. It may remember what was decided earlier in the document. */
public interface AdaptiveFeatureGenerator {
  /**
   * Adds the features of the token at an index.
   *
   * @param previousOutcomes holds at least the outcomes of the tokens before it
   */
  void createFeatures(
      List<String> features, String[] tokens, int index, String @Nullable [] previousOutcomes);

  /** Learns the outcomes of a finished sentence. */
  default void updateAdaptiveData(String[] tokens, String[] outcomes) {}

  /** Forgets the document. */
  default void clearAdaptiveData() {}
}
