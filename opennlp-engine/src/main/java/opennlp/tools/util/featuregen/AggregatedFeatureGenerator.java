package opennlp.tools.util.featuregen;

import java.util.Collection;
import java.util.List;
import opennlp.engine.template.Templates;

/** The features of several generators, in order. */
public final class AggregatedFeatureGenerator extends TemplateGenerator {
  private final List<AdaptiveFeatureGenerator> generators;

  public AggregatedFeatureGenerator(AdaptiveFeatureGenerator... generators) {
    this(List.of(generators));
  }

  public AggregatedFeatureGenerator(Collection<AdaptiveFeatureGenerator> generators) {
    super(Templates.of(generators));
    this.generators = List.copyOf(generators);
  }

  public Collection<AdaptiveFeatureGenerator> getGenerators() {
    return generators;
  }
}
