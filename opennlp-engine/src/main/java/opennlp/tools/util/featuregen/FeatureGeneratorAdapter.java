package opennlp.tools.util.featuregen;

/** A base for generators that remember nothing of earlier sentences. */
public abstract class FeatureGeneratorAdapter implements AdaptiveFeatureGenerator {
  protected FeatureGeneratorAdapter() {}
}
