package opennlp.tools.chunker;

import opennlp.tools.util.Sequence;
import opennlp.tools.util.Span;

/** Groups the tagged tokens of a sentence into phrases. */
public interface Chunker {
  /** A chunk tag for each token, such as {@code B-NP}. */
  String[] chunk(String[] tokens, String[] tags);

  /** The phrases, as typed spans of tokens. */
  Span[] chunkAsSpans(String[] tokens, String[] tags);

  /** The likeliest sequences of chunk tags, best first. */
  Sequence[] topKSequences(String[] tokens, String[] tags);

  /** The likeliest sequences of chunk tags whose score is above a minimum, best first. */
  Sequence[] topKSequences(String[] tokens, String[] tags, double minSequenceScore);
}
