package opennlp.tools.postag;

import opennlp.tools.util.BeamSearchContextGenerator;
import org.jspecify.annotations.Nullable;

/** Names the features of a token, given the tags before it. */
public interface POSContextGenerator extends BeamSearchContextGenerator<String> {
  @Override
  String[] getContext(
      int index, String[] tokens, String[] previousTags, Object @Nullable [] additionalContext);
}
