package opennlp.tools.util.featuregen;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** The features of several generators, in order. */
public final class AggregatedFeatureGenerator extends CompositeGenerator {
  private final List<AdaptiveFeatureGenerator> generators;

  public AggregatedFeatureGenerator(AdaptiveFeatureGenerator... generators) {
    this(List.of(generators));
  }

  public AggregatedFeatureGenerator(Collection<AdaptiveFeatureGenerator> generators) {
    super(generators, UnaryOperator.identity());
    this.generators = List.copyOf(generators);
  }

  public Collection<AdaptiveFeatureGenerator> getGenerators() {
    return generators;
  }
}
