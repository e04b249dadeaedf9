package opennlp.tools.util.featuregen;

import java.util.Collections;
import java.util.List;
import opennlp.engine.template.Speller;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import org.jspecify.annotations.Nullable;

/**
 * The base of our generators: templates behind the public interface. Tools take the templates out;
 * the strings of {@link #createFeatures} are for users' code.
 */
abstract class TemplateGenerator implements AdaptiveFeatureGenerator, Templates.Source {
  private final Speller speller;

  TemplateGenerator(Template template) {
    this(List.of(template));
  }

  TemplateGenerator(List<Template> templates) {
    speller = new Speller(templates);
  }

  @Override
  public final List<Template> templates() {
    return speller.templates();
  }

  @Override
  public void createFeatures(
      List<String> features, String[] tokens, int index, String @Nullable [] previousOutcomes) {
    Collections.addAll(features, speller.spell(tokens, null, null, index, previousOutcomes));
  }

  @Override
  public void updateAdaptiveData(String[] tokens, String[] outcomes) {
    speller.learn(tokens, outcomes);
  }

  @Override
  public void clearAdaptiveData() {
    speller.clear();
  }
}
