package opennlp.tools.util.featuregen;

import java.util.Map;
import opennlp.tools.util.InvalidFormatException;

/** A generator that a classic descriptor's {@code <custom class="...">} element configures. */
public abstract class CustomFeatureGenerator implements AdaptiveFeatureGenerator {
  protected CustomFeatureGenerator() {}

  /** Receives the element's attributes but {@code class}, and the model's resources. */
  public abstract void init(
      Map<String, String> attributes, FeatureGeneratorResourceProvider resources)
      throws InvalidFormatException;
}
