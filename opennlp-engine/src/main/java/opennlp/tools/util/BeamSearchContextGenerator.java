package opennlp.tools.util;

import org.jspecify.annotations.Nullable;

/**
 * Names the features of a position, given the outcomes before it.
 *
 * @param <T> the kind of token
 */
public interface BeamSearchContextGenerator<T> {
  String[] getContext(
      int index, T[] sequence, String[] priorDecisions, Object @Nullable [] additionalContext);
}
