package opennlp.tools.util.featuregen;

import opennlp.engine.template.WordShape;

/** The token class of {@link TokenClassFeatureGenerator}, for generators of your own. */
public final class FeatureGeneratorUtil {
  private FeatureGeneratorUtil() {}

  public static String tokenFeature(String token) {
    return WordShape.of(token).text();
  }
}
