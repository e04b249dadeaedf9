package opennlp.tools.util.featuregen;

import java.util.Collections;
import java.util.List;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import org.jspecify.annotations.Nullable;

/**
 * The base of our generators: templates behind the public interface. Tools take the templates out;
 * the strings of {@link #createFeatures} are for users' code.
 */
abstract class TemplateGenerator implements AdaptiveFeatureGenerator, Templates.Source {
  private final List<Template> templates;

  TemplateGenerator(Template template) {
    this(List.of(template));
  }

  TemplateGenerator(List<Template> templates) {
    this.templates = List.copyOf(templates);
  }

  @Override
  public final List<Template> templates() {
    return templates;
  }

  @Override
  public void createFeatures(
      List<String> features, String[] tokens, int index, String @Nullable [] previousOutcomes) {
    Collections.addAll(
        features, Templates.spell(templates, new Sentence(tokens), index, previousOutcomes));
  }
}
