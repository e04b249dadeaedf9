package opennlp.tools.lemmatizer;

import static java.util.Objects.requireNonNull;

import opennlp.tools.util.BeamSearchContextGenerator;
import org.jspecify.annotations.Nullable;

/** Names the features of a token, given all tags and the edit scripts before it. */
public interface LemmatizerContextGenerator extends BeamSearchContextGenerator<String> {
  String[] getContext(int index, String[] tokens, String[] tags, String[] previousScripts);

  /** The first element of the additional context is the array of tags. */
  @Override
  default String[] getContext(
      int index, String[] tokens, String[] previousScripts, Object @Nullable [] additionalContext) {
    return getContext(
        index, tokens, (String[]) requireNonNull(additionalContext)[0], previousScripts);
  }
}
