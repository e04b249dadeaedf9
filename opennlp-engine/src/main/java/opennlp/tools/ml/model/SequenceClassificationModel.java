package opennlp.tools.ml.model;

import opennlp.tools.util.BeamSearchContextGenerator;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.SequenceValidator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best outcomes for a sequence of tokens, with the caller's features and validator.
 *
 * @param <T> the kind of token
 */
public interface SequenceClassificationModel<T> {
  Sequence bestSequence(
      T[] sequence,
      Object @Nullable [] additionalContext,
      BeamSearchContextGenerator<T> generator,
      SequenceValidator<T> validator);

  /** Up to {@code count} sequences that score above {@code minScore}, best first. */
  Sequence[] bestSequences(
      int count,
      T[] sequence,
      Object @Nullable [] additionalContext,
      double minScore,
      BeamSearchContextGenerator<T> generator,
      SequenceValidator<T> validator);

  default Sequence[] bestSequences(
      int count,
      T[] sequence,
      Object @Nullable [] additionalContext,
      BeamSearchContextGenerator<T> generator,
      SequenceValidator<T> validator) {
    return bestSequences(
        count, sequence, additionalContext, Double.NEGATIVE_INFINITY, generator, validator);
  }

  String[] getOutcomes();
}
