package opennlp.tools.postag;

import opennlp.tools.util.Sequence;
import org.jspecify.annotations.Nullable;

/** Tags the tokens of a sentence. */
public interface POSTagger {
  String[] tag(String[] sentence);

  /** Tags with context that only a user's own context generator reads. */
  String[] tag(String[] sentence, Object @Nullable [] additionalContext);

  /** The likeliest tag sequences, best first. */
  Sequence[] topKSequences(String[] sentence);

  Sequence[] topKSequences(String[] sentence, Object @Nullable [] additionalContext);
}
