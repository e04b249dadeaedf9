package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.template.Template;

/**
 * Has a tool compute the features of a token once, for the best outcomes before it, and use them
 * for all hypotheses. That changes results where a generator reads earlier outcomes.
 */
public final class CachedFeatureGenerator extends CompositeGenerator {
  public CachedFeatureGenerator(AdaptiveFeatureGenerator... generators) {
    super(List.of(generators), CachedFeatureGenerator::frozen);
  }

  public CachedFeatureGenerator(AdaptiveFeatureGenerator generator) {
    this(new AdaptiveFeatureGenerator[] {generator});
  }

  private static List<Template> frozen(List<Template> templates) {
    List<Template> frozen = new ArrayList<>(templates);
    frozen.replaceAll(Template::freeze);
    return frozen;
  }
}
