package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;

/**
 * Has a tool compute the features of a token once, for the best outcomes before it, and use them
 * for all hypotheses. That changes results where a generator reads earlier outcomes.
 */
public final class CachedFeatureGenerator extends TemplateGenerator {
  public CachedFeatureGenerator(AdaptiveFeatureGenerator... generators) {
    super(frozen(Templates.of(List.of(generators))));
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
