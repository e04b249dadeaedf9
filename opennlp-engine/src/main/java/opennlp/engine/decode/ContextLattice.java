package opennlp.engine.decode;

import java.util.Arrays;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import opennlp.tools.util.BeamSearchContextGenerator;
import opennlp.tools.util.SequenceValidator;
import org.jspecify.annotations.Nullable;

/**
 * Scores a sentence with a user's context generator: slower than compiled features, and as right.
 * Such a generator may keep state, so one thread at a time calls it.
 *
 * @param <T> the generator's kind of token
 */
public final class ContextLattice<T> implements Lattice {
  private final LinearModel model;
  private final BeamSearchContextGenerator<T> generator;
  private final T[] tokens;
  private final Object @Nullable [] additionalContext;
  private final FeatureBuffer features;
  private final RowSum sum;

  public ContextLattice(
      LinearModel model,
      BeamSearchContextGenerator<T> generator,
      T[] tokens,
      Object @Nullable [] additionalContext) {
    this.model = model;
    this.generator = generator;
    this.tokens = tokens;
    this.additionalContext = additionalContext;
    features = model.newBuffer();
    sum = model.newSum();
  }

  /** A user's validator as a filter. */
  public static <T> LabelFilter filter(
      List<String> labels, SequenceValidator<T> validator, T[] tokens) {
    return (history, label) -> {
      synchronized (validator) {
        return validator.validSequence(
            history.length(), tokens, history.names(labels), labels.get(label));
      }
    };
  }

  @Override
  public int length() {
    return tokens.length;
  }

  @Override
  public int memory() {
    return WHOLE_HISTORY;
  }

  @Override
  public Link link() {
    return model.link();
  }

  @Override
  public double[] scores(Hypothesis history) {
    synchronized (generator) {
      features.emitAll(
          Arrays.asList(
              generator.getContext(
                  history.length(), tokens, history.names(model.labels()), additionalContext)));
    }
    return model.scores(features, sum);
  }
}
