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
public final class SequenceModel<T> implements SequenceClassificationModel<T> {
  private final LinearModel classifier;
  private final int width;

  // Made at the first call: most models never get one, and a CRF's has a table of label pairs.
  private volatile @Nullable Decoder decoder;

  public SequenceModel(LinearModel classifier, int width) {
    this.classifier = classifier;
    this.width = width;
  }

  public LinearModel classifier() {
    return classifier;
  }

  @Override
  public Sequence bestSequence(
      T[] sequence,
      Object @Nullable [] additionalContext,
      BeamSearchContextGenerator<T> generator,
      SequenceValidator<T> validator) {
    Hypothesis best =
        decoder()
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
        decoder().top(lattice, filter, count, minScore), classifier.labels());
  }

  @Override
  public String[] getOutcomes() {
    return classifier.outcomes();
  }

  private Decoder decoder() {
    Decoder known = decoder;
    if (known == null) {
      known = Decoder.of(classifier, width);
      decoder = known;
    }
    return known;
  }
}
