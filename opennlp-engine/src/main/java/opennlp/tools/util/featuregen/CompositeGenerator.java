package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;

/** The base of generators that are made of others, to which it passes adaptive data on. */
abstract class CompositeGenerator extends TemplateGenerator {
  private final List<AdaptiveFeatureGenerator> parts;

  /** Makes the templates of this generator from those of its parts, in order. */
  CompositeGenerator(
      Collection<AdaptiveFeatureGenerator> parts, UnaryOperator<List<Template>> arrange) {
    super(arrange.apply(concatenated(parts)));
    this.parts = List.copyOf(parts);
  }

  private static List<Template> concatenated(Collection<AdaptiveFeatureGenerator> parts) {
    List<Template> templates = new ArrayList<>();
    for (AdaptiveFeatureGenerator part : parts) {
      templates.addAll(Templates.of(part));
      Templates.requireFew(templates.size());
    }
    return templates;
  }

  @Override
  public void updateAdaptiveData(String[] tokens, String[] outcomes) {
    for (AdaptiveFeatureGenerator part : parts) {
      part.updateAdaptiveData(tokens, outcomes);
    }
  }

  @Override
  public void clearAdaptiveData() {
    for (AdaptiveFeatureGenerator part : parts) {
      part.clearAdaptiveData();
    }
  }
}
