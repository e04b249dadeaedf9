package opennlp.tools.chunker;

import opennlp.tools.util.BeamSearchContextGenerator;
import opennlp.tools.util.TokenTag;
import org.jspecify.annotations.Nullable;

/** Names the features of a tagged token, given the outcomes before it. */
public interface ChunkerContextGenerator extends BeamSearchContextGenerator<TokenTag> {
  String[] getContext(int index, String[] tokens, String[] tags, String[] previousOutcomes);

  @Override
  default String[] getContext(
      int index,
      TokenTag[] tagged,
      String[] previousOutcomes,
      Object @Nullable [] additionalContext) {
    return getContext(
        index, TokenTag.extractTokens(tagged), TokenTag.extractTags(tagged), previousOutcomes);
  }
}
