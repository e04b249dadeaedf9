package opennlp.engine.decode;

import opennlp.engine.linear.LinearModel;
import opennlp.tools.ml.model.SequenceClassificationModel;
import opennlp.tools.util.BeamSearchContextGenerator;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.SequenceValidator;
import org.jspecify.annotations.Nullable;

/**
 * A classifier with the width of its beam, for callers who bring their own features.
 *
 * @param <T> the kind of token
 */
public record SequenceModel<T>(LinearModel classifier, int width)
    implements SequenceClassificationModel<T> {
  @Override
  public Sequence bestSequence(
      T[] sequence,
      Object @Nullable [] additionalContext,
      BeamSearchContextGenerator<T> generator,
      SequenceValidator<T> validator) {
    Hypothesis best =
        Decoder.of(classifier, width)
            .best(
                new ContextLattice<>(classifier, generator, sequence, additionalContext),
                ContextLattice.filter(classifier.labels(), validator, sequence));
    return best.toSequence(best.names(classifier.labels()));
  }

  @Override
  public Sequence[] bestSequences(
      int count,
      T[] sequence,
      Object @Nullable [] additionalContext,
      double minScore,
      BeamSearchContextGenerator<T> generator,
      SequenceValidator<T> validator) {
    Lattice lattice = new ContextLattice<>(classifier, generator, sequence, additionalContext);
    LabelFilter filter = ContextLattice.filter(classifier.labels(), validator, sequence);
    return Hypothesis.toSequences(
        Decoder.of(classifier, width).top(lattice, filter, count, minScore), classifier.labels());
  }

  @Override
  public String[] getOutcomes() {
    return classifier.outcomes();
  }
}
