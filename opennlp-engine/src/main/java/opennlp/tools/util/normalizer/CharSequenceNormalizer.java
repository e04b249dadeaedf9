package opennlp.tools.util.normalizer;

import java.io.Serializable;

/** Rewrites a text before its features are taken. */
public interface CharSequenceNormalizer extends Serializable {
  CharSequence normalize(CharSequence text);
}
