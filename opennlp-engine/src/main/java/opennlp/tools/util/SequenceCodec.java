package opennlp.tools.util;

import java.util.List;

/**
 * Translates between spans over tokens and one outcome per token.
 *
 * @param <T> the outcome
 */
public interface SequenceCodec<T> {
  Span[] decode(List<T> outcomes);

  T[] encode(Span[] spans, int length);

  /** Allows only the sequences of outcomes that stand for spans. */
  SequenceValidator<T> createSequenceValidator();

  /** Whether a model with these outcomes can make whole spans. */
  boolean areOutcomesCompatible(String[] outcomes);
}
